import {render} from '@snekdown/build'
import {strFromU8, unzipSync} from 'fflate'
import {describe, expect, test} from 'vitest'
import {printed} from '../../../test/support/pdf.ts'
import {project} from '../../../test/support/project.ts'
import {pandocTest} from '../../writers/pandoc/test/support.ts'

async function written(source, format = 'md', dialect = undefined) {
  const bib = '@book{k, author = {Secret, A}, title = {Secret}, publisher = {P}, year = 1984}'
  const folder = project({'main.md': source, 'refs.bib': bib})
  const {value, messages} = await render(folder.options({format, dialects: dialect && [dialect]}))
  expect(messages.map(({reason}) => reason)).toEqual([])
  if (typeof value === 'string') return value.trim()
  const parts = Object.entries(unzipSync(value)).filter(([name]) => /\.x(?:ht)?ml$/.test(name))
  return parts.map(([, bytes]) => strFromU8(bytes)).join('\n')
}

const html = [
  ['a <span hidden>secret</span> b', 'a b'],
  [
    'a <SPAN STYLE="color:red; DISPLAY : none !important">*secret* <span>secret</span> secret</SPAN> b',
    'a b'
  ],
  ['<span hidden>secret</span> a **<i style="visibility:hidden">secret</i>**', 'a'],
  [
    'a\n\n<div hidden>\n\n# Secret\n\n<div>\n\n- secret\n\n</div>\n\nsecret\n\n</div>\n\nb',
    'a\n\nb'
  ],
  ['<div style="display:none">\n\nsecret</div>\n\nb', 'b'],
  ['a\n\n<template>\n\nsecret\n\n</template>\n\nb', 'a\n\nb'],
  ['a <span hidden>secret\n\nb', 'a\n\nb'],
  ['a <img hidden alt="secret"> b', 'a b'],
  ['a <span hidden>x[^1]</span>\n\n[^1]: secret[^2]\n\n[^2]: secret', 'a'],
  ['a[^1]\n\n[^1]: b <span hidden>secret</span>', 'a[^1]\n\n[^1]: b'],
  [
    '[a][r][^1]\n\n<div hidden>\n\n[r]: https://a.example\n\n[^1]: b\n\n</div>',
    '[a](https://a.example)[^1]\n\n[^1]: b'
  ]
]
const pandoc = [
  ['a [secret]{style="display:none"} [secret^[secret]]{hidden=""} b', 'a b'],
  ['::: {style="display: none"}\nsecret\n:::\n\n::: {.note hidden=""}\nsecret\n:::\n\nb', 'b'],
  ['a \\iffalse secret \\fi b', 'a b'],
  [
    'a\n\n\\iffalse\n\n# Secret\n\n::: note\nsecret[^1]\n:::\n\n- secret\n\\fi\n\nb\n\n[^1]: secret',
    'a\n\nb'
  ],
  ['\\iffalse secret \\ifx ab secret \\else secret \\fi secret \\else a \\fi b', 'a b'],
  ['\\iftrue a \\else secret \\fi b \\emph{c\\iffalse secret\\fi}', 'a b *c*'],
  ['a\n\n\\begin{comment}\nsecret\n\nsecret\n\\end{comment}\n\nb', 'a\n\nb'],
  ['\\newif\\ifdraft\n\n\\ifdraft secret\\fi a\n\n\\drafttrue\n\n\\ifdraft b\\fi', 'a\n\nb'],
  ['---\nbibliography: refs.bib\n---\n\na <span hidden>[@k]</span> \\iffalse @k \\fi', 'a']
]
const quarto = [['a\n\n::: {.content-hidden}\nx[^1] y^[secret]\n:::\n\n[^1]: secret', 'a']]

test.each([
  ['display: none; display: inline', true],
  ['display: inline; display: none', false],
  ['display: none !important; display: inline', false],
  ['content-visibility: hidden', false],
  ['overflow: hidden; border: none', true]
])('whether the style %j shows its text: %s', async (style, shows) => {
  expect((await written(`a <span style="${style}">word</span>`)).includes('word')).toBe(shows)
})

describe.each([
  [undefined, html],
  ['pandoc', [...html, ...pandoc]],
  ['quarto', quarto]
])('in the dialect %s', (dialect, cases) => {
  test.each(cases)('%j', async (source, expected) => {
    expect(await written(source, 'md', dialect)).toBe(expected)
  })
})

const everything = `---\nbibliography: refs.bib\n---\n\n${[
  ...html.slice(0, 9),
  ...pandoc.slice(0, -1)
]
  .map(([source]) => source)
  .join('\n\n')}\n\n<span hidden>[@k]</span> last`

pandocTest('no format has a hidden word', async () => {
  for (const format of ['typst', 'docx', 'odt', 'latex', 'pandoc']) {
    const text = await written(everything, format, 'pandoc')
    expect(text).toContain('last')
    // LaTeX gets the argument of a command as typed, and skips this itself.
    expect(text.replace(/iffalse secret\\+fi/, ''), format).not.toMatch(/secret/i)
  }
})

test('what is hidden takes no number and is in no list, but its macros hold', async () => {
  const {pages} = await printed(
    `---\npdf: {engine: typst}\n---\n[[toc]]\n\n# A <span hidden>secret</span>\n\n<div hidden>\n\n# Secret\n\n$$\n\\newcommand{\\x}{42} y\n$$\n\n</div>\n\n$\\x$ <b hidden>[^k]</b>\n\n[k]:[type=book title=Secret author=Secret publisher=P year=1]\n\n[[bib]]`,
    {dialects: ['snekdown', 'pandoc']}
  )
  expect(pages.flat().join(' ')).toContain('42')
  expect(pages.flat().join(' ')).not.toMatch(/secret|𝑦/i)
})

test('a web page lists a hidden footnote only if a script may reveal its mark', async () => {
  const source = 'a <span hidden>b[^1]</span>\n\n[^1]: secret'
  const page = await written(source, 'html')
  expect(page).toContain('<span hidden>b</span>')
  expect(page).not.toContain('secret')
  expect(await written(`${source}\n\n<script>go()</script>`, 'html')).toContain('secret')
})

test('an EPUB keeps the SVG symbols of a hidden element', async () => {
  const text = await written(
    '# A\n\n<div hidden><svg><symbol id="s"/></svg>\n\nsecret\n\n</div>',
    'epub'
  )
  expect(text).toContain('<symbol')
  expect(text).not.toContain('secret')
})

test.each(['md', 'html'])(
  'in %s, hidden text is in no title, sidebar or description',
  async (format) => {
    const title = 'A <b hidden><b>secret</b> secret</b> \\iffalse secret\\fi [secret]{hidden=""} b'
    const source = `---\ntitle: ${title}\nabstract: e <i hidden>secret</i>\nstyle: {sidebar: true}\n---\n\n# C <i hidden>secret</i>\n\n![d <i hidden>secret</i>](data:image/svg+xml,%3Csvg/%3E)`
    const text = await written(source, format, 'pandoc')
    expect(text).toContain('A b')
    // A heading keeps the id that Pandoc gives it.
    expect(text).not.toMatch(/(?<!c-)secret/)
  }
)
