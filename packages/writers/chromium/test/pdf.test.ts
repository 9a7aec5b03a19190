import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {PDFDocument} from '@cantoo/pdf-lib'
import {render} from '@snekdown/build'
import sharp from 'sharp'
import {afterEach, expect, test, vi} from 'vitest'
import {pdfTest} from '../../../../test/support/browser.ts'
import {printed} from '../../../../test/support/pdf.ts'
import {project, repository} from '../../../../test/support/project.ts'

afterEach(() => vi.unstubAllEnvs())

const prose = (count) => 'The tide comes in, and the tide goes out again.\n\n'.repeat(count)
const png = (background) =>
  sharp({create: {width: 20, height: 20, channels: 3, background}})
    .png()
    .toBuffer()

pdfTest('prints tagged A4 pages with properties and a page count', async () => {
  const {info, pages, rules} = await printed({
    'Manifest.toml':
      '[metadata]\ntitle = "Ebb (and) flow"\nauthor = "Zoë \\\\ Team"\nkeywords = ["a", "b"]',
    'main.md': `# Tides\n\n${prose(40)}`
  })
  expect(rules).toEqual([])
  expect(info()).toMatch(/Title: +Ebb \(and\) flow\n/)
  expect(info()).toMatch(/Author: +Zoë \\ Team\n/)
  expect(info()).toMatch(/Keywords: +a, b\n/)
  expect(info()).toMatch(/Tagged: +yes.*\(A4\)/s)
  expect(info('-struct-text')).toMatch(/H1.*"Tides"/s)
  expect(pages.map((lines) => lines.at(-1))).toEqual(['1/2', '2/2'])
})

pdfTest('lists, bookmarks and links lead to the page that a heading is on', async () => {
  const long = 'A heading that is long enough to wrap at the right edge of the page, and does'
  const titles = ['First', 'Приливы', long, '100% (last)']
  const sections = titles.map(
    (title, index) => `${index % 2 ? '##' : '#'} ${title}\n\n${prose(33)}`
  )
  const {pages, xml} = await printed(
    `[[toc]]\n\n[Jump](#far)\n\n${prose(30)}${sections.join('')}[?far] Landing`
  )
  const pageOf = (start) =>
    pages.findIndex((lines, index) => index > 0 && lines.some((line) => line.startsWith(start))) + 1
  const expected = titles.map((title) => [title, pageOf(title.slice(0, 20))])

  expect(new Set(expected.map(([, page]) => page)).size).toBe(4)
  expect(pages[0].slice(0, 4)).toEqual(expected.map((entry) => entry.join(' ')))
  const outline = [...xml().matchAll(/<item page="(\d+)">(.*?)</g)]
  expect(outline.map(([, page, title]) => [title, Number(page)])).toEqual(expected)
  expect(xml().match(/<outline>/g)).toHaveLength(3)
  expect(xml()).toMatch(new RegExp(`#${pageOf('Landing')}">Jump`))
})

pdfTest('never leaves a heading at the foot of a page', async () => {
  const blocks = ['Text.', '- item', '```\ncode\n```', '|a|b|\n|-|-|\n|1|2|', '$$$\n1/2\n$$$']
  const sections = Array.from(
    {length: 60},
    (_, index) => `## Heading\n\n${blocks[index % 5]}\n\n${prose(index % 3)}`
  )
  const {pages} = await printed(sections.join(''), {
    settings: {pdf: {page_height: 4, display_header_footer: false}}
  })
  expect(pages.length).toBeGreaterThan(15)
  expect(pages.map((lines) => lines.at(-1))).not.toContain('Heading')
})

pdfTest('keeps long code, wide tables and wide math within the margins', async () => {
  const cells = Array.from({length: 12}, (_, index) => `Column${index}`)
  const {words, word, text} = await printed(
    [
      'Normal',
      `\`\`\`\n${'x'.repeat(300)} codeEnd\n\`\`\``,
      `|${cells.join('|')}|\n|${'-|'.repeat(12)}`,
      `$$$\n${'1234 + '.repeat(25)}999\n$$$`
    ].join('\n\n')
  )
  expect(text).toMatch(/codeEnd.*Column11.*999/s)
  expect(Math.max(...words().map(({right}) => right))).toBeLessThan(596 - 71)
  expect(word('Normal').bottom - word('Normal').top).toBeGreaterThan(10.5)
})

pdfTest('stretches brackets with a math font of its own, and keeps emoji as text', async () => {
  const source = ':snake:\n\n$$$\n[[1,2],[3,4],[5,678]]\n$$$'
  const settings = {features: {include_mathjax: true}}
  for (const safe of [false, true]) {
    const {fonts, text} = await printed(source, {safe, settings})
    expect(fonts()).toContain('STIXTwoMath')
    expect(text).toMatch(/🐍.*678/s)
  }
})

pdfTest('stretches an arrow to its label, and sets a tag at the margin', async () => {
  const {words, word} = await printed(
    '$$$[tex]\n1 \\xrightarrow{\\text{Supercalifragilistic}} 2 \\tag{A}\n$$$'
  )
  const {left, right} = words().find(({word}) => word.includes('→'))
  expect(right - left).toBeGreaterThan(50)
  expect(word('(A)').right).toBeCloseTo(595 - 72, -1)
})

pdfTest('follows the settings for size, margins and scale', async () => {
  const manifest = (scale) =>
    `[pdf]\npage_width = 5\npage_height = 7\npage_scale = ${scale}\ndisplay_header_footer = false\n[pdf.margin]\ntop = 2\nbottom = 3\nleft = 0.25\nright = 1.5`
  const main = `Word ${'a '.repeat(600)}`
  const plain = await printed({'main.md': main, 'Manifest.toml': manifest(1)})
  const large = await printed({'main.md': main, 'Manifest.toml': manifest(2)})
  const width = ({left, right}) => right - left

  expect(plain.info()).toMatch(/Page size: +360 x 504 pts/)
  expect(plain.word('Word').left).toBeCloseTo(18, 0)
  expect(plain.word('Word').top).toBeCloseTo(146, -1)
  expect(Math.max(...plain.words().map(({right}) => right))).toBeCloseTo(250, -1)
  expect(Math.max(...plain.words().map(({bottom}) => bottom))).toBeCloseTo(283, -1)
  expect(plain.text).not.toMatch(/\d/)
  expect(width(large.word('Word')) / width(plain.word('Word'))).toBeCloseTo(2, 1)
})

pdfTest('a scaled page in a right-to-left language starts at the right margin', async () => {
  const settings = {metadata: {language: 'he'}, pdf: {page_scale: 1.3}}
  expect((await printed('Word', {settings})).word('Word').right).toBeCloseTo(595 - 72, -1)
})

pdfTest('fills headers and footers, and keeps them off the title page', async () => {
  const {pages, imageCount, info} = await printed({
    'logo.png': await png('red'),
    'Manifest.toml': `[metadata]\ntitle = "<i>T</i>"\nauthor = "<b>A</b> & {{title}}"\n[pdf]
header_template = '<div><img src="logo.png" width="8"><span class="title"></span> by {{author}}</div>'
footer_template = '<div><span class="url"></span>, page <span class="pageNumber"></span></div>'`,
    'main.md':
      '<section class="snek-titlepage"><p>Cover</p></section>\n\nOne\n\n<div class="snek-pagebreak"></div>\n\nTwo'
  })
  const header = '<i>T</i> by <b>A</b> & {{title}}'
  expect(pages).toEqual([
    ['Cover'],
    [header, 'One', 'main.pdf, page 2'],
    [header, 'Two', 'main.pdf, page 3']
  ])
  expect(imageCount()).toBe(2)
  expect(info('-struct-text')).toContain('"Cover"')
})

pdfTest('the settings in the manual work', async () => {
  const [, manifest] = /```toml\n(.*?)```/s.exec(
    readFileSync(join(repository, 'docs/formats/pdf-browser.md'), 'utf8')
  )
  const {pages, info, rules} = await printed({
    'Manifest.toml': manifest,
    'main.md': '---\nauthor: The Example Team\n---\n# Tides'
  })
  expect(rules).toEqual([])
  expect(info()).toContain('(letter)')
  expect(pages).toEqual([['Tides, by The Example Team', 'Tides', 'Page 1 of 1']])
})

pdfTest('warns once about each thing that is missing', async () => {
  const {messages} = await printed({
    'style.css': 'p { background: url(c.png) }',
    'main.md': '![](a.png)\n\n<img src="b.png"><iframe src="d.html"></iframe>'
  })
  const names = messages.map(({reason}) => /\w\.(?:png|html)/.exec(reason)?.[0])
  expect(names.sort()).toEqual(['a.png', 'b.png', 'c.png', 'd.html'])
})

pdfTest('embeds images even where a page would link them', async () => {
  const {imageCount, rules, path} = await printed(
    {
      'a.png': await png('red'),
      'b.png': await png('blue'),
      'main.md': '![](a.png)[invert]\n\n<img loading="lazy" src="b.png">'
    },
    {output: 'out/main.pdf', settings: {features: {embed_external: false}}}
  )
  expect(rules).toEqual([])
  expect(imageCount()).toBe(2)
  expect(readdirSync(path('out'))).toEqual(['main.pdf'])
})

pdfTest('keeps relative links relative', async () => {
  const files = {'main.md': '[a](<data/a (1).csv#x>) [b](https://example.org/b) [c]()'}
  const urls = ({info}) => info('-url').match(/(?<=Annotation +)\S+/g)
  expect(urls(await printed(files, {output: 'out/main.pdf'}))).toEqual([
    '../data/a%20(1).csv#x',
    'https://example.org/b'
  ])
  expect(urls(await printed(files, {output: '../main.pdf'}))[0]).toBe('data/a%20(1).csv#x')
})

pdfTest('gives the same bytes each time under SOURCE_DATE_EPOCH', async () => {
  vi.stubEnv('SOURCE_DATE_EPOCH', '86400')
  const options = {settings: {pdf: {header_template: '<span class="date"></span>'}}}
  const source = '[[toc]]\n\n# One\n\n|a|b|\n|-|-|\n|$$x^2$$|[link](a.md)|'
  const [first, second] = [await printed(source, options), await printed(source, options)]
  expect(first.info('-rawdates')).toContain('D:19700102000000Z')
  expect(first.pages[0][0]).toBe('January 2, 1970')
  expect(Buffer.compare(first.value, second.value)).toBe(0)
  // The browser's own ids for the two heads differ only now and then.
  const ids = Buffer.from(first.value)
    .toString('latin1')
    .match(/node\d{8}/g)
  expect(new Set(ids)).toEqual(new Set(['node00000001', 'node00000002']))
})

test.each([
  ['browser-missing', {SNEKDOWN_CHROME: '/no/such/browser'}, {}, /SNEKDOWN_CHROME/],
  ['browser-failed', {SNEKDOWN_CHROME: process.execPath}, {}, /SNEKDOWN_CHROME/],
  ['pdf-margins', {}, {pdf: {margin: {top: 20}}}, /inches/]
])('%s is one line that says what to do', async (rule, env, settings, advice) => {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
  const {options} = project({'main.md': 'Text'})
  const {ok, messages} = await render(options({format: 'pdf', settings}))
  expect(ok).toBe(false)
  expect(messages.map(({ruleId}) => ruleId)).toEqual([rule])
  expect(messages[0].reason).toMatch(advice)
  expect(messages[0].reason).not.toContain('\n')
})

pdfTest('turns pages, includes those of a PDF, and places the page number', async () => {
  const paper = await PDFDocument.create()
  for (const _ of [1, 2, 3]) paper.addPage()
  const table = `${'|Measurements'.repeat(8)}|Last|\n${'|-'.repeat(9)}|`
  const {info, pages, word} = await printed({
    'Manifest.toml': '[pdf]\npage_number = "top-right"',
    'paper.pdf': await paper.save(),
    'main.md': `Before\n\n[[begin:landscape]]\n${table}\n\n[[end:landscape]]\n\n<[paper.pdf][pages=2-3]\n\nAfter`
  })
  expect(info('-l', '9').match(/(?<=\d size: +)\d/g)).toEqual(['5', '8', '5', '5', '5'])
  expect(pages.at(-1)).toEqual(['5/5', 'After'])
  expect(word('Last').left).toBeGreaterThan(600)
})
