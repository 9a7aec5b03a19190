import {expect, test} from 'vitest'
import {project} from '../../../test/support/project.ts'

const render = (files, ...more) =>
  project({'main.md': 'Text', ...files}).run(['render', 'main.md', '--stdout', ...more])

test.each(['', '[settings]\n', '[metadata]\n'])('flat keys work under `%s`', (table) => {
  const {stdout, stderr} = render({
    'main.md': 'a --> b [^key] ~TERM [[edition]]\n\n<[draft.md]\n\n[[BIB]]',
    'Manifest.toml': `${table}smart-arrows = false
      embed-external = false
      include-math-jax = false
      ignored-imports = ["draft.md"]
      included-stylesheets = ["a.css"]
      included-configs = ["more/extra.toml"]
      included-bibliography = ["works.toml"]
      bib-ref-display = "No. {{number}}"
      image-format = "JPG"
      image-max-width = 700
      pdf-margin-top = 1
      pdf-display-header-footer = false
      title = "Flat"`,
    'more/extra.toml': 'edition = "Second"\nincluded-glossary = ["terms.toml"]',
    'more/terms.toml': '[TERM]\nlong = "Long form"',
    'works.toml': '[key]\ntype = "misc"\ntitle = "A work"',
    'a.css': 'p {}'
  })
  expect(stderr).toBe('')
  expect(stdout).toMatch(
    /<title>Flat<.*href="a.css".*a --(?:>|&gt;) b.*No\. 1.*Long form.*Second.*A work/s
  )
})

test('--set wins over front matter, and that over the manifest', () => {
  const files = {
    'main.md': '---\na: matter\nb: matter\n---\n[[a]] [[b]] [[c]] [[v.x]] [[title]] [[__proto__]]',
    'Manifest.toml': '[custom_attributes]\na = "manifest"\nb = "manifest"\nc = "manifest"'
  }
  const pairs = [
    'a=flag',
    'v.x=1.10',
    'title=1984',
    'v.title=no',
    '__proto__=007',
    'pdf.page_scale=1.0'
  ]
  expect(render(files, '--fragment', ...pairs.flatMap((pair) => ['--set', pair]))).toMatchObject({
    stdout: '<p>flag matter manifest 1.10 1984 007</p>\n',
    stderr: ''
  })
})

test('the nearest manifest counts, and only inside the root', () => {
  const site = project({
    'Manifest.toml': 'name = "Outer"',
    'a/MANIFEST.toml': 'name = "Inner"',
    'a/b/main.md': '[[name]]'
  })
  const run = (...more) => site.run(['render', 'a/b/main.md', '-', '--fragment', ...more]).stdout
  expect([run(), run('--root', 'a/b')]).toEqual(['<p>Inner</p>\n', '<p>[[name]]</p>\n'])
})

test.each([
  [
    '[features]\nsmart_arrows = "no"',
    '2:1: error',
    '`features.smart_arrows` must be `true` or `false` ('
  ],
  ['[pdf]\npage_scale = "1.5"', '2:1: error', 'from 0.1 to 2, without quotes'],
  ['\nimage-max-width = 1.5', '2:1: error', 'must be a whole number'],
  ['[style]\n  theme = "Pink"', '2:3: error', 'must be one of GithubLight'],
  ['included-stylesheets = ["gone.css"]', '1:1: error', 'Cannot find `gone.css`'],
  ['title = “Curly”', '1:9: error', 'TOML needs straight quotes'],
  ['title =\u00a0"A"', '1:8: error', 'no-break'],
  ['```toml\ntitle = "A"\n```', '1:1: error', 'Remove this code fence'],
  ['[images]\nimage_format = "png"', '2:1: warning', 'Did you mean `format`?'],
  ['[pdf]\nmargin = 1', '2:1: warning', 'Did you mean `margin.top`?'],
  ['[pdf.margins]\ntop = 1', '2:1: warning', 'It belongs in `[pdf.margin]`'],
  ['[pdf.paper]\nsize = "A5"', '2:1: warning', 'Unknown setting `size` in `[pdf.paper]`'],
  ['[feature]\ndiagrams = true', '2:1: warning', 'It belongs in `[features]`'],
  ['theme = "OceanDark"', '1:1: warning', 'It belongs in `[style]`'],
  ['smart-arows = false', '1:1: warning', 'Did you mean `smart-arrows`?'],
  ['language = "fr."', '1:1: warning', 'is not a language tag']
])('%j is reported at its line', (manifest, place, reason) => {
  const {status, stderr} = render({'Manifest.toml': manifest})
  expect(stderr).toMatch(new RegExp(`^Manifest.toml:${place}: `))
  expect(stderr).toContain(reason)
  expect(status).toBe(place.endsWith('error') ? 1 : 0)
})

test('plain words outside the tables are placeholders, with no warning', () => {
  const files = {
    'main.md': '[[theme]] [[format]] [[top]] [[max_width]]',
    'Manifest.toml':
      'theme = "Winter"\n[book]\nformat = "png"\ntop = 3\n[custom_attributes]\nmax_width = 5'
  }
  expect(render(files, '--fragment')).toMatchObject({stdout: '<p>Winter png 3 5</p>\n', stderr: ''})
})

test('a wrong --set says where it comes from', () => {
  expect(render({}, '--set', 'pdf.page_scale=big')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('In `--set` (`settings`): The setting `pdf.page_scale` must be')
  })
})

const manifest = '[Metadata]\nTitle = "Café"\n'

test.each([
  ['a byte order mark and CRLF', `\uFEFF${manifest.replaceAll('\n', '\r\n')}`],
  ['CR', manifest.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\uFEFF${manifest}`, 'utf16le')]
])('a manifest with %s is read as a clean one', (_, content) => {
  const {stdout, stderr} = render({'Manifest.toml': content})
  expect([stderr, stdout.includes('<title>Café</title>')]).toEqual(['', true])
})

test.each([
  ['Windows-1252', Buffer.from('\x84Gru\xdf\x93 f\xfcr', 'latin1'), '„Gruß“ für', '1:1'],
  [
    'one stray byte in UTF-8',
    Buffer.from([...Buffer.from('é 日本\nit'), 0x92, 0x73]),
    'é 日本\nit’s',
    '2:3'
  ]
])('%s is read, with a warning at the first such byte', (_, bytes, text, place) => {
  const {stdout, stderr} = render({'main.md': bytes}, '--fragment')
  expect(stdout).toBe(`<p>${text}</p>\n`)
  expect(stderr).toMatch(new RegExp(`^main.md:${place}: warning: .*Windows-1252`))
})

test('only a file that is not UTF-8 loads the library of encodings', () => {
  const loadsLibrary = (bytes) => {
    const site = project({
      'main.md': bytes,
      'report.cjs': `process.on('exit', () => console.log(Object.keys(require.cache).join()))`
    })
    const env = {NODE_OPTIONS: '--require ./report.cjs'}
    return site.run(['check', 'main.md'], {env}).stdout.includes('iconv-lite')
  }
  expect([Buffer.from('é'), Buffer.from('é', 'latin1')].map(loadsLibrary)).toEqual([false, true])
})
