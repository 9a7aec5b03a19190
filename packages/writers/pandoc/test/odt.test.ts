import {readFileSync} from 'node:fs'
import {strToU8, unzipSync, zipSync} from 'fflate'
import sharp from 'sharp'
import {afterEach, expect, test, vi} from 'vitest'
import {serve} from '../../../../test/support/server.ts'
import {reportWarnings} from '../src/program.ts'
import {built, fixture, pandocTest, svg} from './support.ts'

const files = {'dot.svg': svg, 'works.bib': fixture('works.bib')}
const textOf = (xml) => xml.replace(/<\/(?:w|text):[ph]>/g, '\n').replace(/<[^>]*>/g, '')

afterEach(() => vi.unstubAllEnvs())

test('without Pandoc, one line says how to get it', async () => {
  vi.stubEnv('SNEKDOWN_PANDOC', 'no such program; echo')
  const {ok, messages, reasons} = await built('main.odt', 'a')
  expect([ok, messages]).toEqual([false, ['main.md pandoc-missing']])
  expect(reasons[0]).toMatch(/^.*pandoc\.org\/installing.*SNEKDOWN_PANDOC.*$/)
})

pandocTest(
  'OpenDocument gets its own headings, equations, captions, tables and links',
  async () => {
    const {messages, part, names} = await built('main.odt', fixture('book.md'), files)
    const body = part('content.xml')
    expect(messages).toEqual([])
    expect(names()[0]).toBe('mimetype')
    expect(part(names().find((name) => /^Formula-\d+\/content/.test(name)))).toMatch(
      /<mfrac>.*"StarMath 5.0">.* over .*"\(1\.1\)"/
    )
    expect(body).toContain('fo:border-top="1pt')
    expect(textOf(body)).toContain('Table 1.1: Heights')
    expect(part('styles.xml')).toContain('fo:color="#FF0000"')
    const links = [...body.matchAll(/xlink:href="#([^"]*)"/g)]
    expect(links.length).toBeGreaterThan(5)
    for (const [, name] of links) expect(body).toContain(`text:name="${name}"`)
  }
)

pandocTest('Pandoc reads no image of its own, and fetches none', async () => {
  const server = await serve({'/a.svg': svg})
  const {folder} = await built('main.json', '', {'secret.svg': svg})
  const outside = folder.path('secret.svg')
  const source = `![far](${server.origin}/a.svg)\n\n![out](${outside})\n\n<img src="${outside}">\n\n![own](input.json)`
  const {messages, names, part} = await built('main.odt', source)
  expect(messages.map((message) => message.replace(/:\d+ /, ' '))).toEqual([
    'main.md:1 pandoc-content-lost',
    'main.md:3 outside-root',
    'main.md:5 outside-root',
    'main.md:7 image-missing'
  ])
  expect(server.requests).toEqual([])
  expect(names().join()).not.toContain('Pictures/')
  expect(textOf(part('content.xml'))).toMatch(/far.*out.*own/s)
})

pandocTest('a picture keeps its bytes and its shape', async () => {
  const create = {width: 192, height: 96, channels: 3, background: 'red'}
  const photo = await sharp({create}).jpeg().toBuffer()
  const {messages, part} = await built('main.odt', '![](a.jpg)', {'a.jpg': photo})
  expect(messages).toEqual([])
  const [, width, height] = /svg:width="([\d.]+)\w+" svg:height="([\d.]+)/.exec(part('content.xml'))
  expect(width / height).toBeCloseTo(2)
  expect(part(/Pictures\/[^"]+/.exec(part('content.xml'))[0])).toBe(photo.toString())
})

test('a warning of Pandoc 2, which has no wording, is passed on', () => {
  const report = vi.fn()
  reportWarnings({report}, [{type: 'DuplicateIdentifier', contents: 'a'}])
  expect(report.mock.calls).toEqual([[expect.anything(), 'Pandoc says: DuplicateIdentifier a']])
})

pandocTest(
  'a table in a list or a footnote stands in a frame, where LibreOffice keeps it',
  async () => {
    const table = '| a |\n    | - |\n    | b |'
    const {part} = await built(
      'main.odt',
      `-   x[^n]\n\n    ${table}\n\n[^n]: y\n\n    ${table}\n\n${table.replaceAll('    ', '')}`
    )
    expect(part('content.xml').match(/<table:table /g)).toHaveLength(3)
    expect(part('content.xml').match(/<draw:text-box[^>]*>\s*<table:table /g)).toHaveLength(2)
  }
)

pandocTest('a class shows the title and the author without a title page', async () => {
  const settings = {metadata: {title: 'Tides', author: 'Ann'}, style: {class: 'article'}}
  const {part} = await built('main.odt', 'Text', {}, {settings})
  expect(textOf(part('content.xml'))).toMatch(/Tides\s+Ann\s+Text/)
})

pandocTest('a table keeps its head and its spans, and an image fits its cell', async () => {
  const source = `[head=2 merge widths="1 9"]
| A | < |
| - | - |
| B | C |
| ![](wide.svg) | d |
| ^ | e |`
  const {part} = await built('main.odt', source, {'wide.svg': svg.replace('96', '900')})
  const body = part('content.xml')
  expect(textOf(/<table:table-header-rows.*header-rows>/s.exec(body)[0])).toMatch(/A\s+B\s+C/)
  expect(body).toMatch(/columns-spanned="2".*<table:covered.*rows-spanned="2".*<table:covered/s)
  expect(Number(/svg:width="([\d.]+)in"/.exec(body)[1])).toBeLessThan(0.8)
})

pandocTest('landscape content stands on turned pages', async () => {
  const {part} = await built('main.odt', 'a\n\n[[begin:landscape]]\nb\n[[end:landscape]]\n\nc')
  expect(part('content.xml')).toMatch(/>a<.*"TurnedPages".*>b<.*"UprightPages".*>c</s)
  expect(part('styles.xml')).toMatch(/"TurnedLayout".*fo:page-width="11.693in".*name="Turned"/s)
})

pandocTest('of a reference, only the styles and the files that they name are taken', async () => {
  const old = await built('main.odt', '$$x^2$$ ![](dot.svg)', files)
  const logo =
    '<text:p><draw:frame><draw:image xlink:href="Pictures/a&amp;b.png"/></draw:frame></text:p>'
  const others = [
    'Pictures\\a&b.png',
    'META-INF\\manifest.xml',
    'a\\',
    'b/',
    '../c',
    '/d',
    'C:e',
    '7'
  ]
  const reference = zipSync({
    ...unzipSync(readFileSync(old.folder.path('main.odt'))),
    ...Object.fromEntries(others.map((name) => [name, strToU8('logo')])),
    'styles.xml': strToU8(old.part('styles.xml').replace('<style:footer>', `$&${logo}`))
  })
  const settings = {odt: {reference: 'own.odt'}}
  const {names, part, messages} = await built('main.odt', 'a', {'own.odt': reference}, {settings})
  expect(messages).toEqual([])
  const [first, ...rest] = names().filter((name) => name !== 'settings.xml')
  expect([first, ...rest.sort()]).toEqual([
    'mimetype',
    'META-INF/manifest.xml',
    'Pictures/a&b.png',
    'content.xml',
    'meta.xml',
    'styles.xml'
  ])
  expect(part('Pictures/a&b.png')).toBe('logo')
  // LibreOffice refuses a file that the manifest does not list.
  for (const name of rest.filter((name) => !name.startsWith('META-INF')))
    expect(part('META-INF/manifest.xml')).toContain(`"${name.replace('&', '&amp;')}"`)
})
