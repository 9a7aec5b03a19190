import {compile, render} from '@snekdown/build'
import {describe, expect, test} from 'vitest'
import {project} from '../../../../test/support/project.ts'
import {bibtex, read, withWorks} from '../../pandoc/test/support.ts'

const quarto = (value, files = {}) => read(value, {dialects: ['quarto'], files})
const told = ({messages}) => messages.map(({file, line, ruleId}) => `${file}:${line} ${ruleId}`)

const book = {
  '_quarto.yml': `project:
  type: book
book:
  title: Tides
  chapters:
    - index.qmd
    - part: Theory
      chapters: [one.qmd, more/two.qmd]
  appendices: [data.qmd]
bibliography: refs.bib
format:
  pdf:
    include-in-header: macros.tex
`,
  'index.qmd': '# Preface {.unnumbered}\n\nSee @sec-data and [two](more/two.qmd#notes).\n',
  'one.qmd': '---\ntitle: One\n---\n\n## Notes\n\n$\\R$ [@knuth][^1]\n\n[^1]: First.\n',
  'more/two.qmd': '# Two\n\n## Notes\n\n{{< include _part.qmd >}}\n\n@fig-a[^1]\n\n[^1]: Second.\n',
  'more/_part.qmd': '![A](a.svg){#fig-a}\n',
  'more/a.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'data.qmd': '# Data {#sec-data}\n',
  'macros.tex': '\\usepackage{a}\n\\newcommand{\\R}{\\mathbb{R}}\n',
  'refs.bib': bibtex
}

describe('a book', () => {
  test('is built from its `_quarto.yml`, with no flag', async () => {
    const options = project(book).options({input: '_quarto.yml'})
    const {tree, metadata} = await compile(options)
    const headings = tree.children.filter(({type}) => type === 'heading')
    expect(headings.map(({number}) => number)).toEqual([
      undefined,
      'I',
      '1',
      '1.1',
      '2',
      '2.1',
      'A',
      undefined
    ])
    expect(metadata.title).toBe('Tides')

    const result = await render(options)
    expect(told(result)).toEqual([])
    expect(result.value).toMatch(/Appendix.A.*Figure.2\.1.*First\..*Second\./s)
    expect(result.value).toContain('<a href="#notes-1">two</a>')
  })

  test('tells a missing chapter, an unclosed div and a wrong key at their lines', async () => {
    const {'data.qmd': _, ...files} = book
    const folder = project({...files, 'index.qmd': '# A\n\n::: b\n\n@knth\n'})
    const result = await render(folder.options({input: '_quarto.yml'}))
    expect(told(result).sort()).toEqual([
      '_quarto.yml:9 file-missing',
      'index.qmd:3 div-unpaired',
      'index.qmd:5 citation-unknown'
    ])
    expect(result.ok).toBe(false)
  })

  test('is built with a profile from that profile’s file', async () => {
    const folder = project({
      '_quarto.yml': 'book:\n  chapters: [a.qmd]\n',
      '_quarto-web.yml': 'book:\n  chapters: [b.qmd]\n',
      'a.qmd': '# Both\n\n[Online]{.content-visible when-profile="web"}\n',
      'b.qmd': '# Extra\n'
    })
    const page = async (input) => (await render(folder.options({input, fragment: true}))).value
    expect(await page('_quarto-web.yml')).toMatch(/Both.*Online.*Extra/s)
    expect(await page('_quarto.yml')).not.toMatch(/Online|Extra/)
  })

  test('may have its chapters in one of its `metadata-files`', async () => {
    const folder = project({
      '_quarto.yml': 'metadata-files: [yml/book.yml]\nbook:\n  title: Sums\n',
      'yml/book.yml': 'book:\n  chapters: [a.qmd, "more/*.qmd"]\n',
      'more/b.qmd': '# Second\n',
      'a.qmd': '# First\n'
    })
    const {value, messages} = await render(folder.options({input: '_quarto.yml'}))
    expect(value).toMatch(/<title>Sums.*First.*Second/s)
    expect(messages).toEqual([])
    expect(told(await render(folder.options({input: 'a.qmd'})))).toEqual([])
  })

  test('names the file that lists a missing chapter', async () => {
    const folder = project({
      '_quarto.yml': 'metadata-files: [more.yml]\nbook:\n  chapters:\n    - a.qmd\n',
      'more.yml': 'book:\n  chapters:\n    - b.qmd\n',
      '_quarto-web.yml': 'book:\n  chapters: [c.qmd]\n'
    })
    expect(told(await render(folder.options({input: '_quarto-web.yml'}))).sort()).toEqual([
      '_quarto-web.yml:2 file-missing',
      '_quarto.yml:4 file-missing',
      'more.yml:3 file-missing'
    ])
  })

  test('lends its settings to a chapter that is built alone', () => {
    const {stdout, stderr} = project(book).run(['render', 'one.qmd', '--stdout', '--fragment'])
    expect([stdout, stderr]).toEqual([expect.stringContaining('Knuth'), ''])
  })
})

test.each([
  ['---\ntitle: A\n---\n\n{{< meta title >}} {{< var a.b >}}', 'A c'],
  ['{{{< var a.b >}}}', '{{< var a.b >}}'],
  ['`{{ a }}` and {{ b }}', '{{ a }} and {{ b }}'],
  ['::: {.content-visible when-format="html"}\na\n:::', 'a'],
  ['::: {.content-visible when-format="pdf"}\na\n:::', ''],
  ['a [b]{.content-hidden unless-format="pdf"}', 'a'],
  ['::: hidden\n$$\\def\\a{x}$$\n:::\n\n$\\a$', '⟨math⟩']
])('%j reads %j', (value, expected) => {
  const {text, messages} = quarto(value, {'_variables.yml': 'a:\n  b: "*c*"\n'})
  expect([text.replaceAll('&lt;', '<'), messages]).toEqual([expected, []])
})

test('a shortcode that is not followed gets one message, and is not printed', () => {
  expect(quarto('a {{< fa b >}}\n\n{{< fa c >}}')).toMatchObject({
    text: 'a',
    messages: ['main.md:1:3 shortcode-ignored']
  })
})

test('the figure of a cell keeps its number, unless the cell has no output', () => {
  const cell = (options) => `\`\`\`{r}\n#| label: fig-a\n#| ${options}\nb\n\`\`\`\n\n`
  expect(quarto(`${cell('output: false')}${cell('fig-cap: C')}@fig-a`).text).toBe(
    'b b [Missing figure: its code has not been run] Figure 1: C Figure 1'
  )
})

test('code cells show as code unless they are hidden, and one warning counts those that show results', () => {
  const cells = ['{r}\n#| label: a\nb', '{python}\n#| echo: false\nc', '{r, include=FALSE}\nd']
  expect(quarto(cells.map((cell) => `\`\`\`${cell}\n\`\`\``).join('\n\n'))).toMatchObject({
    text: 'b',
    reasons: [expect.stringContaining('2 code cells were not run')]
  })
})

test.each([
  ['| a\t| b\t|\n|---|---|\n|\tx\t|\t[@nope]\t|', '7:8'],
  ['|\ta\t|\t[@nope]\t|\n|---|---|', '5:8'],
  ['> | a | b |\n> |---|---|\n> |\tx\t|\t[@nope]\t|', '7:10']
])('a tab between the cells of %j counts as one column', (value, place) => {
  const {messages} = quarto(withWorks(value)).file
  expect(messages.map(({line, column}) => `${line}:${column}`)).toEqual([place])
})

test.each([
  [String.raw`<p>Let \(a &lt; b\), <b>$\tau$</b></p>`, 'Let ⟨math⟩, ⟨math⟩'],
  ['<table><tr><td>$x^2$</td><td>$5 or $6</td></tr></table>', '⟨math⟩ $5 or $6'],
  [String.raw`<pre><b>\(a\)</b></pre><p title="\(b\)">\(c\)</p>`, String.raw`\(a\)⟨math⟩`],
  [String.raw`<script>f('\(a\)')</script><!-- \(b\) -->`, String.raw`f('\(a\)')`]
])('the formulas in the text of %s are typeset', (html, expected) => {
  const {text, messages} = quarto(`\`\`\`{=html}\n${html}\n\`\`\``)
  expect([text, messages]).toEqual([expected, []])
})

test('`\\listoflistings` lists the listings', () => {
  const {text} = quarto('\\listoflistings\n\n```{#lst-a .r lst-cap="Sum"}\n1\n```')
  expect(text).toBe('Listing 1: Sum Listing 1: Sum 1')
})
