import {readdirSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {build, check, init, render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {testNeeding} from '../../../../test/support/browser.ts'
import {readPdf} from '../../../../test/support/pdf.ts'
import {project, repository} from '../../../../test/support/project.ts'
import {faults, popplerTest, svg, typeset} from './support.ts'

const withTemplate = (template, more = {}) => ({
  'main.md': '# One\n\nText',
  'Manifest.toml':
    '[pdf]\ntemplate = "look/own.typ"\n[style]\nclass = "book"\n[metadata]\ntitle = "Tides"\nauthor = "Ann"',
  'look/own.typ': template,
  ...more
})

popplerTest(
  "the manual's template replaces the title page, and init's changes nothing",
  async () => {
    const [, example] = /```typst.*\n([^`]*)/.exec(
      readFileSync(join(repository, 'docs/formats/pdf.md'), 'utf8')
    )
    expect((await typeset(withTemplate(example))).pages[0]).toEqual(['Tides', 'Submitted by Ann'])

    const started = project()
    expect(init(started.folder, {typst: true}).created).toEqual([started.path('template.typ')])
    const {pages, rules} = await typeset(withTemplate(started.read('template.typ')))
    expect([pages, rules]).toEqual([
      [
        ['Tides', 'Ann'],
        ['Chapter 1', 'One', 'Text', '1']
      ],
      []
    ])
  }
)

popplerTest(
  'a template replaces what our own functions call, and reads files beside it',
  async () => {
    const files = withTemplate(
      '#import "parts/name.typ": name\n#let chapter-heading(it) = [#name: #it.body]',
      {
        'look/parts/name.typ': '#let name = read("../../name.txt")',
        'name.txt': 'Lesson'
      }
    )
    const {pages, dependencies, path} = await typeset(files)
    expect(pages[1][0]).toBe('Lesson: One')
    expect(dependencies).toContain(path('name.txt'))
  }
)

test.each([
  ['a mistake', '\n#let extra-rules(body) = nothing', 'look/own.typ:2:26 typst-failed'],
  [
    'a package',
    '#import "@local/thing:0.1.0": *\n#let index() = 1',
    'look/own.typ:1:9 typst-package'
  ],
  [
    'a computed import',
    '#import ("a" + ".typ")\n#let index() = 1',
    'look/own.typ:1:1 typst-package'
  ],
  [
    'a file outside the root',
    '#let main-color = read("../../secret.txt")',
    'look/own.typ:1:24 outside-root'
  ],
  [
    'a computed path',
    '#let main-color = read("../main" + ".md")',
    'look/own.typ:1:24 typst-failed'
  ],
  ['no definition', '#set text(red)', 'Manifest.toml:2:1 pdf-setting-ignored']
])('a template with %s is reported', async (_, template, expected) => {
  expect(await faults(withTemplate(template))).toEqual([expected])
})

test('a template reads nothing through a link that leaves the root', async () => {
  const site = project(withTemplate('#let extra-rules(body) = read("link.txt")'))
  writeFileSync(site.path('../secret.txt'), 'secret')
  symlinkSync(site.path('../secret.txt'), site.path('look/link.txt'))
  const {messages} = await render(site.options({format: 'pdf'}))
  expect(messages.map(({ruleId}) => ruleId)).toEqual(['outside-root'])
})

const raw = (code) => `# One\n\n~~~{=typst}\n${code}\n~~~`

test.each([
  ['a mistake', '#nothing', {}, ['main.md:3:1 typst-failed']],
  ['a package', '#import "@local/thing:0.1.0"', {}, ['main.md:3:1 typst-package']],
  ['a file on the disk', '#read("main.md")', {}, ['main.md:3:1 typst-failed']],
  ['anything, in safe mode', '#panic()', {safe: true}, ['main.md:3:1 content-unsafe']]
])('raw Typst with %s', async (_, code, options, expected) => {
  expect(await faults(raw(code), {dialects: ['pandoc'], ...options})).toEqual(expected)
})

popplerTest('what raw Typst defines reaches later sections', async () => {
  const main = `${raw('#let word = [Defined]')}\n\n${raw('#word')}`
  expect((await typeset(main, {dialects: ['pandoc']})).text).toContain('Defined')
})

test('a fault that Typst finds in a later section is reported at its line', async () => {
  const main = '# One\n\nText\n\n# Two\n\n![a](a.svg)\n\n# Three\n\n$$x$$'
  const files = {...withTemplate('#let fitted() = none'), 'main.md': main, 'a.svg': svg()}
  expect(await faults(files)).toEqual(['main.md:7:1 typst-failed'])
})

test('safe mode uses no template', async () => {
  expect(await faults(withTemplate('#let main-color = panic()'), {safe: true})).toEqual([
    'Manifest.toml:2:1 pdf-template-ignored'
  ])
})

test.each([
  [
    'a character in no font',
    'One\ntwo \u{10fffd} \u{10fffd}',
    {},
    ['main.md:2:5 character-missing']
  ],
  ['lost HTML', 'Text\n\n<video>a</video> <video></video>', {}, ['main.md:3:1 html-lost']],
  ['a missing image', '![a](gone.png)', {}, ['main.md:1:1 image-missing']],
  ['a missing font', 'Text', {font: 'No Such Font'}, [expect.stringContaining('font-missing')]],
  [
    "the browser's settings",
    'Text',
    {page_scale: 2},
    [expect.stringContaining('pdf-setting-ignored')]
  ],
  ['wide margins', 'Text', {margin: {left: 9}}, ['main.md pdf-margins']],
  ['PDF/UA with no title', 'Text', {standard: 'ua-1'}, [expect.stringContaining('typst-failed')]],
  ['an empty document', '', {}, []]
])('what is said of %s', async (_, main, pdf, expected) => {
  expect(await faults(main, {settings: {pdf}})).toEqual(expected)
})

test('the source has its images beside it, or in it where it stands alone', async () => {
  const site = project({'main.md': '# One\n\nSome **bold** text.\n\n![Box](a.svg)', 'a.svg': svg()})
  await build(site.options({output: 'out/book.typ'}))
  const [image] = readdirSync(site.path('out/book_files'))
  expect(site.read('out/book.typ')).toContain(`image("book_files/${image}", alt: "Box")`)
  expect(site.read('out/book.typ')).toContain('\nSome #strong[bold] text.\n')
  expect((await render(site.options({format: 'typst'}))).value).toContain('image(bytes((60,115,')
})

test('check finds the faults of a typeset PDF', async () => {
  const site = project({'main.md': '<video></video>', 'Manifest.toml': 'style.class = "book"'})
  const {messages} = await check(site.options({format: 'pdf'}))
  expect(messages.map(({ruleId}) => ruleId)).toEqual(['html-lost'])
})

popplerTest('a setting that only Typst follows chooses it', async () => {
  const site = project({'main.md': 'Text', 'Manifest.toml': 'pdf.paper = "a5"'})
  const {status} = site.run(['render', 'main.md', 'main.pdf'])
  expect(status).toBe(0)
  expect(readPdf(site.path('main.pdf')).info()).toMatch(/Typst.*419\.5\d* x 595\.2/s)
})

const posixTest = testNeeding(() => process.platform === 'win32' && 'a POSIX system')

posixTest("SNEKDOWN_TYPST names a program, whose messages point at the user's files", () => {
  const site = project(withTemplate('#let main-color = red'))
  const program = site.path('../typst')
  const run = () => site.run(['render', 'main.md', 'main.pdf'], {env: {SNEKDOWN_TYPST: program}})
  expect(run().stderr).toMatch(/Cannot run .*SNEKDOWN_TYPST/)
  expect(site.run(['check', 'main.md', '-f', 'pdf'], {env: {SNEKDOWN_TYPST: program}}).status).toBe(
    0
  )

  writeFileSync(
    program,
    '#!/bin/sh\ntail -n 1 files/template/look/own.typ > main.pdf\necho "files/template/look/own.typ:2:5: warning: hm" >&2',
    {mode: 0o755}
  )
  expect(run().stderr).toContain('look/own.typ:1:6: warning: Typst warns: hm')
  expect(site.read('main.pdf')).toBe('#let main-color = red')
})
