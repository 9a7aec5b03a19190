import {build, render} from '@snekdown/build'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/project.ts'
import {bibtex, read} from '../../pandoc/test/support.ts'

const quarto = (value, files = {}) => read(value, {dialects: ['quarto'], files})
const fence = (info, code = '') => `~~~${info}\n${code}${code && '\n'}~~~`
const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
const files = {
  'a.py': 'a\n# start snippet s\n  b\n# end snippet s\nc\n',
  'm.tex': String.raw`\newcommand{\IP}{P}`
}

test.each([
  [fence('{{r}}', '1'), '```{r} 1 ```'],
  [fence('markdown', '```{{r}}\n1 # <1>\n```'), '```{r} 1 # &lt;1> ```'],
  ['`{{r}} x`', '{r} x'],
  [fence('r', 'a # <1>\nb <2>'), 'a # ① b &lt;2>'],
  [fence('{.py include="a.py" start-line=5}'), 'c'],
  [fence('{.py include="a.py" end-line=1}'), 'a'],
  [fence('{.py include="a.py" snippet=s dedent=2}'), 'b'],
  ['::: {.content-hidden}\n$$\n{{< include m.tex >}}\n$$\n:::\n\n$\\IP$', '⟨math⟩'],
  ['$$\n{{< include m.tex >}}\\IP\n$$', '⟨math⟩'],
  [String.raw`$a_\widetilde{X}^\frac{1}{2}$`, '⟨math⟩'],
  [String.raw`$1\textemdash 2$`, '⟨math⟩'],
  ['```{webr}\n#| edit: false\n#| output: false\na\n```\n\nb', 'b'],
  ['---\nlang: vi\n---\n\n![A](a.png){#fig-a}', 'Hình 1: A'],
  ['5{{< pct >}} {{< latex >}}', '5% LaTeX'],
  ['::: {#tbl-a}\n|a|\n|-|\n\nTides {.striped}\n:::', 'Table 1: Tides a']
])('%j reads as in Quarto', (typed, expected) => {
  const {text, messages} = quarto(typed, files)
  expect([text, messages]).toEqual([expected, []])
})

test.each([
  ['A[b]{.aside}.', /A<sup>.*<li[^>]*>\s*<p>b/s],
  ['[b]{.aside}', /^<blockquote>/],
  ['::: column-margin\nb\n:::', /<blockquote>\s*<p>b/],
  ['::: {.callout-tip appearance="minimal"}\nb\n:::', /^<div[^>]*>\s*<blockquote>\s*<p>b/],
  ['![](a.png){fig-align="center"}', /^<p class="snek-center"/],
  ['```{r, column="margin"}\nknitr::include_graphics("a.png")\n```', /width: ?40%/],
  ['::: text-center\nb\n:::', /<p class="snek-center"/],
  ['```{r, fig.align="center"}\nknitr::include_graphics("a.png")\n```', /snek-center[^>]*><img/]
])('%j has a look of its own', (typed, expected) => {
  expect(quarto(typed).html).toMatch(expected)
})

const book = {
  '_quarto.yml': `book:
  title: T
  cover-image: a.svg
  page-footer: {left: "© *Ann*", right: [{text: Aims, href: a.qmd}], border: false}
  chapters: [index.qmd, a.qmd]
format: {html: {theme: {light: [cosmo, a.scss]}}}`,
  'a.scss': `$red: #c00 !default; // {
$edge: $red;
body, .a { margin: 7px }
div.box { color: $edge; p { top: 0 } }`,
  'a.svg': svg,
  'index.qmd': '# Home\n',
  'a.qmd': '---\ntitle: A\ndescription: Why.\n---\n'
}

test('a site has the cover, the footer and a chapter’s description', async () => {
  const folder = project(book)
  await build(folder.options({input: '_quarto.yml', output: 'out', format: 'site'}))
  const [home, page] = ['index', 'a'].map((name) => folder.read(`out/${name}.html`))
  expect(home).toMatch(/Home<\/h\d>\s*<p><img[^>]*snek-cover/)
  expect(page).toContain('<p>Why.</p>')
  for (const html of [home, page])
    expect(html.split('</main>')[1]).toMatch(/<footer.*© <em>Ann.*href="a.html">Aims/s)
})

test('of a theme, only the rules for classes are kept', async () => {
  const {value} = await render(project(book).options({input: '_quarto.yml'}))
  expect(value).toContain('div.box { color: #c00; p { top: 0 } }')
  expect(value).toContain('--bs-primary: var(--snek-link)')
  expect(value).not.toMatch(/margin: 7px|snek-footer|snek-cover/)
})

test('no figure floats past a later one that stays in its place', async () => {
  const text = '# A\n\n![A](a.svg){#fig-a}\n\n![B](a.svg)\n\n# B\n\n![C](a.svg){#fig-c}'
  const folder = project({'a.qmd': text, 'a.svg': svg})
  await build(folder.options({input: 'a.qmd', output: 'a.typ'}))
  expect(folder.read('a.typ').match(/^#placed\(where: "here"\)/gm)).toHaveLength(2)
})

test('paths in raw HTML and of a video start from their chapter', async () => {
  const folder = project({
    '_quarto.yml': 'book: {chapters: [text/a.qmd]}',
    'text/a.qmd': `# A\n\n${fence('{=html}', '<a href="../a.csv">a</a>')}\n\n{{< video b.mp4 >}}`
  })
  const {value} = await render(folder.options({input: '_quarto.yml'}))
  expect(value).toMatch(/href="a.csv".*src="text\/b.mp4"/s)
})

test('an empty last section does not get the list of works', async () => {
  const folder = project({
    '_quarto.yml': 'book: {chapters: [a.qmd, b.qmd]}\nbibliography: refs.bib',
    'refs.bib': bibtex,
    'a.qmd': '# A\n\n@knuth\n\n## Summary\n',
    'b.qmd': '# B\n\nLast words.'
  })
  const {value} = await render(folder.options({input: '_quarto.yml'}))
  expect(value).toMatch(/Last words.*>References<.*Knuth, Donald/s)
})

test('a list in a figure is not centred, however deep it stands', async () => {
  const folder = project({'a.qmd': '::: {#fig-a}\n::: box\n- a\n:::\n\nSteps\n:::'})
  await build(folder.options({input: 'a.qmd', output: 'a.typ'}))
  expect(folder.read('a.typ')).toContain('#show selector.or(list, enum): set align(start)')
})

test('a diagram does not make `r x` inline code', () => {
  expect(quarto(`\`\`\`{mermaid}\ngraph LR\n\`\`\`\n\n\`r x\``).messages).toEqual([])
})

test('a template gets the partial beside it', async () => {
  const folder = project({
    'a.qmd': '---\ntemplate-partials: [tex/before-body.tex]\ndegree: Master\n---\n\nA',
    'tex/before-body.tex': String.raw`\begin{titlepage}$_page.tex()$$none()$\end{titlepage}`,
    'tex/_page.tex': 'For a $degree$'
  })
  await build(folder.options({input: 'a.qmd', output: 'a.typ'}))
  expect(folder.read('a.typ')).toContain('For a Master')
})

test('with `section-bibliographies`, each chapter that cites lists its works', async () => {
  const folder = project({
    '_quarto.yml':
      'book: {chapters: [a.qmd, b.qmd, c.qmd]}\nbibliography: refs.bib\nfilters: [section-bibliographies]',
    'refs.bib': bibtex,
    'a.qmd': '# A {#sec-a}\n\n[@knuth]',
    'b.qmd': '# B\n\n@sec-a',
    'c.qmd': '# C\n\n@lamport'
  })
  const {value, messages} = await render(folder.options({input: '_quarto.yml'}))
  expect(messages).toEqual([])
  expect(value.match(/References<\/h2|Donald|Leslie/g)).toEqual([
    'References</h2',
    'Donald',
    'References</h2',
    'Leslie'
  ])
})

test('`custom-callout` makes callouts of its classes', () => {
  const head = '---\ncustom-callout: {example: {title: Try it}, todo: {}}\n---\n\n'
  const {html, text} = quarto(`${head}::: example\na\n:::\n\n::: todo\nb\n:::`)
  expect([html.match(/snek-callout /g).length, text]).toEqual([2, 'Try it a Todo b'])
})

test.each([
  ['5mm', false],
  ['2cm', true]
])('with a top margin of %s, running heads are %s', async (top, hasHeads) => {
  const folder = project({'a.qmd': `---\ntitle: T\ngeometry: top=${top}\n---\n\nA`})
  await build(folder.options({input: 'a.qmd', output: 'a.typ'}))
  expect(folder.read('a.typ')).toContain(`  running-heads: ${hasHeads},\n`)
})

const listTable = (attributes, body) => `::: {.list-table ${attributes}}\n${body}\n:::\n\n`

test('a list table has its caption, spans, alignments and widths', () => {
  const rows =
    '* - []{colspan=2}A\n  - B\n\n* - []{rowspan=2} c\n  - d\n  - e\n\n* - f\n\n    g\n  - {{< pct >}}'
  const typed = listTable('#tbl-a aligns="l,c,r" widths="1,1,2"', `Tides\n\n${rows}`)
  const {text, html, messages} = quarto(`${typed}@tbl-a`)
  expect([text, messages]).toEqual(['Table 1: Tides A B c d e f g % Table 1', []])
  expect(html).toMatch(
    /50%.*<th[^>]*colspan="2"[^>]*>A<.*<td[^>]*rowspan="2"[^>]*>c<.*right[^>]*>%/s
  )
})

test.each([
  [
    listTable('header-rows=0', '* - a\n  - b\n* - c'),
    /<table><tbody><tr><td>a.*<td>c<\/td><td><\/td>/
  ],
  [listTable('', '* a\n* - b'), /^<div><ul>.*a.*b/s]
])('%j keeps all of its cells', (typed, shape) => {
  expect(quarto(typed).shape).toMatch(shape)
})

test('the filter `search-replace` fills in short forms', () => {
  const keys =
    'search-replace:\n  /k: "*k*-mer"\n  /kk: two\n  --when-format--:\n    html: {+f: web}\n    pdf: {+f: print}'
  const body = '# A /k\n\n/ks /kk +f `/k` <https://a.org/k>'
  const typed = (filter) => `---\nfilters: [${filter}]\n${keys}\n---\n\n${body}`
  expect(quarto(typed('search-replace')).shape).toBe(
    '<h1>A <em>k</em>-mer</h1><p><em>k</em>-mers two web <code>/k</code> <a>https://a.org/k</a></p>'
  )
  const captioned = `${typed('search-replace')}\n\n![Two /ks](a.png){#fig-a}`
  expect(quarto(captioned).text).toContain('Figure 1: Two k-mers')
  expect(quarto(typed('other')).text).toContain('/ks /kk +f')
})
