import {render} from '@snekdown/build'
import {describe, expect, test} from 'vitest'
import {project} from './support/project.ts'

const clean = {
  'main.md': `---
subtitle: Über
---
#[id=größe] || [[title]]: [[subtitle]]

[[toc]][ordered]
<[Teil é/eins.md][shift=1]

<[refs.bib]

<[code.py][region=a]

[[gls]]

[[bib]]
`,
  'Teil é/eins.md': `# Глава

~Äther and ~Äther[^buch][^müller:2020][^inline], [$größe].

[author="Ada L" display='{{author}}!']> Quote

|| Centred

[id=t caption="A table"]
| a | b
| c | d

$$$
x^2
$$$

[inline]:[type=misc title="In line"]
`,
  'code.py': '# #region a\nx = 1\n# #endregion\n',
  'Manifest.toml':
    '[metadata]\ntitle = "Größe"\ndescription = """\ntwo\nlines"""\n\n[style]\ntheme = "OceanDark"\n',
  'Glossary.toml': '["Äther"]\nlong = "Der Äther"\n',
  'Bibliography.toml': '[buch]\ntype = "misc"\ntitle = "Ein Buch"\n',
  'refs.bib': '@misc{müller:2020,\n  author = {Müller, J.},\n  title = {Two\n  lines}\n}\n',
  'style.css': '.a::after {\n  content: "é";\n}\n'
}

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
const each = (change) =>
  Object.fromEntries(Object.entries(clean).map(([name, text]) => [name, change(text, name)]))
const edit = (change) => each((text, name) => (name.endsWith('.md') ? change(text) : text))
const rename = (change) =>
  Object.fromEntries(Object.entries(clean).map(([name, text]) => [change(name), text]))

async function result(files) {
  const {value = '', messages} = await render(project(files).options())
  // White space at the ends of lines shows nowhere.
  return {
    page: value.replace(/[ \t]*(?:\r\n?|\n)/g, '\n').replace(/\s+</g, '<'),
    messages: messages.map(String)
  }
}

describe('the same page comes from', () => {
  test.each([
    ['a byte order mark', each((text) => `\uFEFF${text}`)],
    ['UTF-16 LE', each(utf16)],
    ['UTF-16 BE', each((text) => utf16(text).swap16())],
    ['CRLF', each((text) => text.replaceAll('\n', '\r\n'))],
    ['CR', each((text) => text.replaceAll('\n', '\r'))],
    ['no last newline', each((text) => text.trimEnd())],
    ['trailing spaces', each((text) => text.replace(/(?<!""")$/gm, ' '))],
    [
      'tabs',
      each((text) => text.replace(/ = (?!1)/g, '\t=\t').replace(/(\|\||") (?=[A-Zd[])/g, '$1\t'))
    ],
    [
      'keys in capitals',
      each((text, name) =>
        name === 'code.py'
          ? text
          : text.replace(
              /\b(title|long|type|theme|author|shift|region|id|caption)(?= ?=)|\[(metadata|style|toc|ordered|gls|bib)\]/g,
              (key) => key.toUpperCase()
            )
      )
    ],
    [
      'default names in lower case',
      rename((name) => (name.endsWith('.toml') ? name.toLowerCase() : name))
    ],
    [
      'default names in capitals',
      rename((name) => (/\.(toml|css)$/.test(name) ? name.toUpperCase() : name))
    ],
    ['decomposed file names', rename((name) => name.normalize('NFD'))],
    [
      'decomposed keys',
      edit((text) => text.replace(/Äther|größe|müller|Teil é/g, (key) => key.normalize('NFD')))
    ],
    [
      'an accent in a TOML key with no quotes',
      each((text) => text.replace('["Äther"]', '[Äther]'))
    ],
    ['%20 in a path', edit((text) => text.replace('Teil é', 'Teil%20%C3%A9'))],
    ['a backslash in a path', edit((text) => text.replace('é/eins', 'é\\eins'))],
    [
      'curly quotes in metadata',
      edit((text) => text.replace(/"(.*?)"/g, '“$1”').replace(/'(.*?)'/g, '‘$1’'))
    ]
  ])('%s', async (_, files) => {
    const expected = await result(clean)
    expect(expected.messages).toEqual([])
    expect(expected.page).toMatch(/content: "é".*Größe: Über.*Der Äther.*Ada L!.*<math.*Müller/s)
    expect(files).not.toEqual(clean)
    expect(await result(files)).toEqual(expected)
  })
})

test.each([
  [
    'Windows-1252',
    {'main.md': Buffer.from([0x61, 0x20, 0x93, 0xe9, 0x94])},
    /main.md:1:3.*Windows-1252/
  ],
  [
    'UTF-16 with no mark',
    {'main.md': Buffer.from('# a', 'utf16le')},
    /UTF-16 without a byte order mark/
  ],
  [
    'curly quotes in TOML',
    {'main.md': '', 'Manifest.toml': '\ntitle = “a”'},
    /Manifest.toml:2:.*straight quotes/
  ],
  [
    'a TOML key that needs quotes',
    {'main.md': '', 'Glossary.toml': '[C++]\nlong = "a"'},
    /Glossary.toml:1:.*Put this key in quotes/
  ],
  [
    'a TOML value with an accent and no quotes',
    {'main.md': '', 'Manifest.toml': 'title = Größe'},
    /Manifest.toml:1:9: Invalid TOML/
  ],
  [
    'a Windows path in TOML',
    {'main.md': '', 'Manifest.toml': 'included-stylesheets = ["css\\main.css"]'},
    /Manifest.toml:1:.*use single ones/
  ],
  [
    'a path in other letter case',
    {'main.md': '<[Part.md]', 'part.md': ''},
    /Did you mean `part.md`/
  ]
])('the message names the cause of %s', async (_, files, expected) => {
  expect((await result(files)).messages).toEqual([expect.stringMatching(expected)])
})

test('TOML keys work in any script, and strings and comments stay as typed', async () => {
  const manifest = `[custom_attributes] # Größe's
    日本 = "é \\" é"
    ключ = 'é # é'
    é = """
    é = "é""""`
  const files = {'main.md': '[[日本]]|[[ключ]]|[[é]]', 'Manifest.toml': manifest}
  const {value} = await render({input: 'main.md', files, fragment: true, cache: false})
  expect(value).toMatch(/^<p>é " é\|é # é\| *é = "é"<\/p>/)
})
