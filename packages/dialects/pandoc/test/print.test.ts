// What Pandoc's PDF shows.
import {render} from '@snekdown/build'
import {eachNode, plainText} from '@snekdown/model'
import {expect, test} from 'vitest'
import {project} from '../../../../test/support/project.ts'
import {read, resolved} from './support.ts'

const {raw} = String
const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'

async function built(action, value, files = {}, options = {}) {
  const folder = project({'main.md': value, 'a.svg': svg, ...files})
  return action(folder.options({dialects: ['pandoc'], format: 'typst', ...options}))
}

async function nodesIn(value, type, files, options) {
  const found = []
  const {tree} = await built(resolved, value, files, options)
  eachNode(tree, (node) => node.type === type && found.push(node))
  return found
}

test('captions are numbered without an id on pages, and wherever a list shows them', async () => {
  const value = '![A](a.svg)\n\n![](a.svg)\n\n![B](a.svg){#fig:b}\n\n| a |\n|---|\n| b |\n\n: C'
  const labels = (await nodesIn(value, 'snekFigure')).map(({label}) => label)
  expect(labels).toEqual(['Figure 1', 'Figure 2', 'Table 1'])
  expect(read('![A](a.png)').text).toBe('A')
  expect(read('---\nlof: true\n---\n\n![A](a.png)').text).toBe('Figure 1: A Figure 1: A')
})

test('equations and their rows are numbered as LaTeX numbers them', async () => {
  const value = raw`\begin{equation} a \end{equation}

$$b$$

\begin{equation*} c \end{equation*}

\begin{align} d \\ e \nonumber \\ f \label{f} \\ g \tag{x} \\ \end{align}

\begin{equation} \begin{aligned} h \\ i \end{aligned} \end{equation}`
  const numbers = (await nodesIn(value, 'snekEquation')).map(
    ({number, rows}) => rows?.map((row) => row.number ?? '-').join(' ') ?? number
  )
  expect(numbers).toEqual(['1', undefined, undefined, '2 - 3 x', '4'])
})

test.each([
  ['book', ['1', '1.1', '1.1.1', undefined]],
  ['article', ['1', '1.1', undefined, undefined]]
])('`secnumdepth: 2` in a %s', async (name, expected) => {
  const value = `---\ndocumentclass: ${name}\nnumbersections: true\nsecnumdepth: 2\n---\n\n# A\n\n## B\n\n### C\n\n#### D`
  expect((await nodesIn(value, 'heading')).map(({number}) => number)).toEqual(expected)
})

test('included text stands around the body, and before the contents', () => {
  const value = raw`---
toc: true
header-includes: \input{front}
include-before:
  - \declare{my own}
  - More *text*.
include-after: The end.
---

# A`
  const front = raw`\newcommand{\declare}[1]{\section*{Oath} It is #1. \vskip 2mm {\bfseries Me}}`
  const {text, shape, messages} = read(value, {files: {'front.tex': front}})
  expect([text, messages]).toEqual(['Oath It is my own. Me More text. Oath A A The end.', []])
  expect(shape).toContain('<p><strong>Me</strong></p>')
})

test('a title page in TeX gives its lines to ours', async () => {
  const value = raw`---
title: Tides
header-includes: |
  \def\school{}\newcommand{\School}[1]{\def\school{#1}}\School{Leeds}
  \renewcommand{\maketitle}{\begin{center}\school\\ {\Huge\@title}\vfill A thesis\end{center}}
---`
  expect(await nodesIn(value, 'snekTitlePage')).toMatchObject([
    {title: 'Tides', above: ['Leeds'], lines: ['A thesis']}
  ])
})

test('a PDF reads a block of raw LaTeX, which a page leaves out', async () => {
  const value = '```{=latex}\n\\tableofcontents\n\\textbf{Raw}\n```\n\n# A'
  const {tree} = await built(resolved, value)
  expect(tree.children.map(({type}) => type)).toEqual(['snekContents', 'paragraph', 'heading'])
  expect(read(value).text).toBe('A')
})

test('macros that open and close a landscape page hold Markdown', async () => {
  const value = raw`---
header-includes: \newcommand{\on}{\begin{landscape}}\newcommand{\off}{\end{landscape}}
---

\on

*a*

\off`
  const groups = await nodesIn(value, 'snekGroup')
  expect(groups.map((group) => [group.landscape, plainText(group)])).toEqual([[true, 'a']])
})

test('`\\pageref` is the number alone, and a remote image warns', async () => {
  const {value, messages} = await built(
    render,
    '# A {#a}\n\nSee \\pageref{a}, \\autopageref{a}. ![](https://example.org/a.png)'
  )
  expect(value.match(/(?:page\s)?#page-of\(<a>\)/g)).toEqual([
    '#page-of(<a>)',
    'page\u00A0#page-of(<a>)'
  ])
  expect(messages.map(({ruleId}) => ruleId)).toEqual(['image-remote'])
})

test('the options of the class and of `geometry` shape the page', async () => {
  const {value} = await built(
    render,
    '---\nclassoption: [twoside, a5paper]\ngeometry: margin=1in,inner=3cm\n---\n\na'
  )
  for (const part of ['148mm', 'inside: 30mm', 'outside: 25.4mm']) expect(value).toContain(part)
})

test('the title page has the date in its format, affiliations by `ref`, and thanks', async () => {
  const value = `---
title: A
date: 2024-03-02
date-format: "Do [of] MMMM YYYY"
thanks: Funded by *us*.
author:
\t- name: Ada
\t  affiliations: [{ref: l}]
affiliations: [{id: l, name: Leeds}]
---`
  expect(await nodesIn(value, 'snekTitlePage')).toMatchObject([
    {date: '2nd of March 2024', authors: [{affiliation: 'Leeds'}], lines: ['Funded by us.']}
  ])
})

test.each([
  ['crossref: {fig-title: Picture}', 'Picture 1: A Figure 1'],
  ['crossref: {fig-prefix: Fig.}', 'Figure 1: A Fig. 1'],
  ['language: {crossref-fig-title: Bild}', 'Bild 1: A Bild 1']
])('%s', (keys, expected) => {
  expect(read(`---\n${keys}\n---\n\n![A](a.png){#fig-a}\n\n@fig-a`).text).toBe(expected)
})

test.each([
  ['[![A box](a.png){#fig-b}](b)\n\n@fig-b', 'Figure 1: A box Figure 1'],
  ['::: {#nte-n .callout-note}\n## Tea\n\na\n:::\n\n@nte-n', 'Note 1: Tea a Note 1'],
  ['- a $x\n  + y$ b\n  + c', 'a ⟨math⟩ b c'],
  ['- $5\n  + $6', '$5 $6'],
  [raw`\begin{enumerate}\item a \item b\end{enumerate}`, 'a b'],
  [raw`\begin{dedication}To my mother\end{dedication}`, 'To my mother'],
  [raw`\begin{theorem}[Euclid]\label{t} Yes.\end{theorem} \ref{t}`, 'Theorem 1 (Euclid) Yes. 1'],
  [
    '---\nheader-includes: \\newacronym{k}{UN}{United Nations}\n---\n\n\\gls{k}, \\gls{k}',
    'United Nations (UN), UN'
  ]
])('%j reads %j', (value, text) => {
  const result = read(value)
  expect([result.text.replace('Euclid).', 'Euclid)'), result.messages]).toEqual([text, []])
})

test('the macros in the configuration of MathJax are read as data', () => {
  const header = raw`<script>MathJax = {tex: {macros: {
    RR: '{\\mathbb R}', // a comment
    "pair": ["(#1, " + "#2)", 2]
  }}}</script>`
  const value = '---\ninclude-in-header: a.html\n---\n\n$\\pair{\\RR}{b}$'
  const {html, messages} = read(value, {files: {'a.html': header}})
  expect([html, messages]).toEqual([expect.stringContaining('ℝ'), []])
})

test.each([
  [
    '::: {#fig-a layout="[[1], [3,-1,1]]"}\n![](a.png)\n\n![](a.png)\n![](a.png)\n\nA\n:::',
    [100, 75, 25]
  ],
  [
    ':::: columns\n::: {.column width=30%}\na\n:::\n::: {.column width=70%}\nb\n:::\n::::',
    [30, 70]
  ],
  [':::: grid\n::: g-col-3\na\n:::\n::: g-col-9\nb\n:::\n::::', [25, 75]]
])('%j has its widths', (value, widths) => {
  expect(
    read(value)
      .html.match(/(?<="width:)\d+/g)
      .map(Number)
  ).toEqual(widths)
})

test('an abstract keeps its links and code inside a template', async () => {
  const value = '---\ntemplate: t.tex\nabstract: "[a](https://e.org/b_c#d) `e`"\n---\n\nf'
  const files = {'t.tex': '\\begin{document}\n\\begin{abstract}$abstract$\\end{abstract}\n$body$'}
  const [abstract] = await nodesIn(value, 'snekAbstract', files)
  expect(abstract.children.at(-1).children).toMatchObject([
    {url: 'https://e.org/b_c#d'},
    {value: ' '},
    {type: 'inlineCode'}
  ])
})

test('a title page in TeX names a document that has no title', async () => {
  const value = raw`\begin{titlepage}\huge MIT\par\small Thesis\par\huge Tides\end{titlepage}`
  const {value: html} = await built(render, `${value}\n\n# Abstract`, {}, {format: 'html'})
  expect(html).toContain('<title>Tides<')
})

test('a picture without a caption is a figure only by the id of one', async () => {
  const value = '![](a.svg){#ann}\n\n![](a.svg){#fig-b}\n\n[c](#ann)'
  expect((await nodesIn(value, 'snekFigure')).map(({id}) => id)).toEqual(['fig-b'])
  expect(read(value.replaceAll('svg', 'png'))).toMatchObject({messages: []})
})

test.each([
  ['quarto', true],
  ['pandoc', false]
])('in %s, that a table in `{=html}` is printed is %s', async (dialect, isShown) => {
  const value = '```{=html}\n<table><tr><td>Brest</td></tr></table>\n```'
  const result = await built(render, value, {}, {dialects: [dialect]})
  expect(String(result.value).includes('Brest')).toBe(isShown)
})

test('only a title heads the pages of an article', async () => {
  const typst = async (value) => String((await built(render, value)).value)
  expect(await typst('# A')).toContain('running-heads: false')
  expect(await typst('% T\n\n# A')).not.toContain('running-heads: false')
})

test('an affiliation is Markdown', async () => {
  const value = '---\ntitle: T\nauthor: {name: A, affiliation: "*B*<br/>C"}\n---'
  expect((await built(render, value, {}, {format: 'html'})).value).toContain('>B C<')
})

test('in Quarto, a linked picture keeps its caption', () => {
  const value = '[![A box](a.png)](https://e.org)'
  expect(read(value, {dialects: ['quarto']}).shape).toMatch(/<a><img><\/a>.*<figcaption>A box</)
  expect(read(value).text).toBe('')
})

test('the texts of `Parallel` stand side by side, or on pages of their own', async () => {
  const whole = raw`\begin{Parallel}{5cm}{5cm}\ParallelLText{Sea}\ParallelRText{Mer}\ParallelPar
\ParallelRText{Seul}\ParallelPar\ParallelRText{Eau}\ParallelLText{Water}\end{Parallel}`
  const [row] = await nodesIn(whole, 'snekGroup')
  expect([row.layout, row.children.map(plainText)]).toEqual([
    [[1, 1]],
    ['Sea', 'Mer', '', 'Seul', 'Water', 'Eau']
  ])

  const block = (tex) => `\n\n\`\`\`{=latex}\n${tex}\n\`\`\`\n\n`
  const seams = [
    raw`\begin{Parallel}[p]{}{}\ParallelLText{`,
    raw`}\ParallelRText{`,
    raw`}\end{Parallel}`
  ].map(block)
  const {tree} = await built(resolved, `${seams[0]}*Sea*${seams[1]}*Mer*${seams[2]}`)
  expect(tree.children.map((node) => plainText(node) || node.type)).toEqual([
    'snekPageBreak',
    'Sea',
    'snekPageBreak',
    'Mer',
    'snekPageBreak'
  ])
})

test('an image that is a TeX file is a TikZ picture', async () => {
  const files = {'b.tex': raw`\begin{tikzpicture}\draw (0,0) -- (1,1);\end{tikzpicture}`}
  const [figure] = await nodesIn('![A](b.tex){#fig-a}', 'snekFigure', files)
  expect(figure).toMatchObject({id: 'fig-a', children: [{data: {snekTikz: files['b.tex']}}, {}]})
})

test('a template may loop over the pairs of a table', async () => {
  const value = '---\ntemplate: t.tex\nterms: {UN: Nations}\n---'
  const files = {
    't.tex': '\\begin{document}\n$for(terms/pairs)$$it.key$ is $it.value$$endfor$\n$body$'
  }
  expect(plainText((await built(resolved, value, files)).tree)).toContain('UN is Nations')
})

test.each([
  ['|-|---------|', undefined],
  ['|---------|-|', [0.9, 0.1]]
])('with long text in the first column, %s gives the widths %j', async (rule, widths) => {
  const [table] = await nodesIn(`| a | b |\n${rule}\n| ${'word '.repeat(40)} | c |`, 'table')
  expect(table.widths).toEqual(widths)
})

test('a drawing leaves no line on a title page', async () => {
  const value = raw`\begin{titlepage}Tides\par\begin{tikzpicture}\draw (0,0) -- (1,1);\end{tikzpicture}\end{titlepage}`
  expect(JSON.stringify(await nodesIn(value, 'snekTitlePage'))).toMatch(/^(?!.*Drawing).*Tides/)
})

test('a narrow column of long text keeps no less than its share', async () => {
  const value = `| a | b |\n|---|${'-'.repeat(17)}|\n| ${'word '.repeat(40)} | ${'word '.repeat(160)} |`
  expect((await nodesIn(value, 'table'))[0].widths).toBeUndefined()
})

test('the list of listings is styled, and is LaTeX’s own', async () => {
  const value = '\\listoflistings\n\n```{#lst:a caption="Sum"}\nx\n```'
  expect(read(value).html).toContain('<nav class="snek-lol">')
  const {value: tex} = await built(render, value, {}, {format: 'latex'})
  expect(tex).toContain('\\listentries{lolisting}')
})

test.each([
  [
    raw`header-includes: |
  \def\me{Ann}
  \title{Tides}
  \author{\me\\ \large{Brest}}
  \publishers{Supervised by Bo}`,
    /Tides.*Ann.*Brest.*Supervised by Bo/s
  ],
  [raw`title: Tides \break \large A study`, /snek-title">Tides<.*snek-subtitle">A study</s]
])('the title page of %j', async (metadata, expected) => {
  const {value} = await built(render, `---\n${metadata}\n---\n\na`, {}, {format: 'html'})
  expect(String(value).split('<main')[1]).toMatch(expected)
})

test('a tall table stays under its heading', async () => {
  const table = `| a |\n|---|\n${'| b |\n'.repeat(22)}\n: C`
  const floats = async (above) =>
    /figure\(.*placement: /.test(
      String((await built(render, `${above}\n\n${table}`)).value)
        .split('Sea')
        .at(-1)
    )
  expect([await floats('Sea'), await floats('# Sea')]).toEqual([true, false])
})

test('a plot gets the content of its data file', async () => {
  const value = raw`\begin{tikzpicture}\addplot table[x=a] {b.dat};\end{tikzpicture}`
  const [group] = await nodesIn(value, 'snekGroup', {'b.dat': 'a\n1'})
  expect(group.data.snekTikz).toContain('table[x=a] {\na\n1\n}')
})

test.each([
  ['\\vfill\n\n\\begin{center}Tides\\\\Ann\\end{center}\n\n\\newpage\n\na', 1],
  ['\\begin{center}Bo\\end{center}\n\n\\newpage\n\n\\begin{titlepage}Ann\\end{titlepage}', 1],
  ['a\n\n\\begin{center}Tides\\\\Ann\\end{center}\n\n\\newpage\n\na', 0],
  ['---\ntitle: Tides\n---\n\n\\input{cover}\n\na', 1]
])('%j has %i title page, which holds its author', async (value, count) => {
  const {value: html} = await built(
    render,
    value,
    {'cover.tex': raw`\titlepage Ann`},
    {format: 'html'}
  )
  const pages = String(html).match(/class="snek-titlepage".*?<\/(?:header|section)>/gs) ?? []
  expect(pages.map((page) => page.includes('Ann'))).toEqual(Array(count).fill(true))
})

test('a very narrow column loses its width even for a cell of a few words', async () => {
  const value = `| a | b |\n|--|${'-'.repeat(80)}|\n| ${'word '.repeat(8)} | c |`
  expect((await nodesIn(value, 'table'))[0].widths).toBeUndefined()
})

test.each([
  ['', undefined],
  ['\n\n: T {tbl-colwidths="[50,50]"}', [0.5, 0.5]]
])('equal widths hold for unequal text only on request: %j', async (caption, widths) => {
  const [table] = await nodesIn(
    `| a | b |\n|---|---|\n| ${'word '.repeat(16)} | c |${caption}`,
    'table'
  )
  expect(table.widths).toEqual(widths)
})

test.each(['html', 'md', 'typst'])('a typed title page keeps its order in %s', async (format) => {
  const value = raw`!include a.md

\begin{titlepage}Brest $\cdot$ Physics \rule{15cm}{1pt}\\{\LARGE Tides}\\{\LARGE of the North}\\Ann\end{titlepage}`
  const page = String(
    (await built(render, value, {'a.md': '---\ntitle: false\n---'}, {format})).value
  )
    .split('Brest')
    .at(-1)
  expect(page).toMatch(/^ ⋅ Physics[^_]*Tides of the North.*Ann/s)
})

test('LaTeX has the lines above a title', async () => {
  const options = {format: 'latex', dialects: []}
  const {value} = await built(render, '[[titlepage]][above=Brest title=Tides]', {}, options)
  expect(value).toMatch(/\\title\{\{\\large Brest\}\S+\s+Tides/)
})

test('a name stays under the words that lead to it', async () => {
  const value =
    '---\ntitle: Tides\nauthor: Ann\n---\n\n\\begin{titlepage}Tides\\\\Written by\\\\Ann\\end{titlepage}'
  expect(await nodesIn(value, 'snekTitlePage')).toMatchObject([
    {author: '', lines: ['Written by', 'Ann']}
  ])
})

test('metadata may hold macros and today’s date', async () => {
  const value = raw`---
title: On \sea
date: Updated \today
header-includes: \newcommand{\sea}{Tides}
---`
  const [{title, date}] = await nodesIn(value, 'snekTitlePage')
  expect([title, date]).toEqual(['On Tides', expect.stringMatching(/^Updated .*\d{4}$/)])
})

test('figures count through a book whose defaults file asks for no numbers', async () => {
  const files = {'d.yaml': 'input-files: [main.md]\ntop-level-division: chapter'}
  const folder = project({'main.md': '# A\n\n![B](a.svg){#fig:b}', 'a.svg': svg, ...files})
  const {value} = await render(folder.options({input: 'd.yaml', format: 'md'}))
  expect(value).toContain('Figure 1:')
})

test('LaTeX resolves a label of the author’s own counter', async () => {
  const value = raw`---
header-includes: \newcommand{\q}{\refstepcounter{q}}
---

\q\label{a} is \ref{a}`
  const {value: tex} = await built(render, value, {}, {format: 'latex'})
  expect(tex).toContain(raw`\q\label{a} is \ref{a}`)
})

test('of lines that are as large, the bold one is the title', async () => {
  const value = raw`\begin{titlepage}\large\textbf{Tides}\\A thesis for a degree\end{titlepage}`
  expect(await nodesIn(value, 'snekTitlePage')).toMatchObject([{title: 'Tides'}])
})
