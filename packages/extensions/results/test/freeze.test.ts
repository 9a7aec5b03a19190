import {describe, expect, test} from 'vitest'
import {read} from '../../../dialects/pandoc/test/support.ts'
import {cell, displayed, div, echoed, paragraphs, printed, thawed} from './support.ts'

const files = {
  '_freeze/main/figure-html/fig-a-1.png': '',
  '_freeze/main/figure-html/fig-a-2.png': ''
}
const picture = (caption, number = 1) =>
  displayed(`![${caption}](main_files/figure-html/fig-a-${number}.png){#fig-a width=672}`)
const [one, two] = [cell('1 + 1'), cell('2 + 2')]
const [first, second] = [
  div(echoed('1 + 1'), printed('[1] 2')),
  div(echoed('2 + 2'), printed('[1] 4'))
]

describe('current results', () => {
  test.each([
    ['\n', '\n'],
    ['\r\n', '\n'],
    ['\n', '\r\n']
  ])('are found with %j in the file and %j in the hash', (now, then) => {
    const source = paragraphs('It is `r x`, or $y = `r y`$.', cell('#| echo: false\nx'))
    const result = thawed(
      source.replaceAll('\n', now),
      paragraphs('It is **3**, or $y = 4$.', div(printed('3'))),
      {ran: source.replaceAll('\n', then)}
    )
    expect(result).toMatchObject({text: 'It is 3, or ⟨math⟩. 3', messages: []})
    expect(result.html).toMatch(/<strong>3<.*<mn>4</s)
  })

  test('make a figure with its number, caption, size and description', () => {
    const source = paragraphs(
      cell('#| label: fig-a\n#| fig-cap: A *b*\n#| fig-alt: C\nplot(1)'),
      '@fig-a'
    )
    const result = thawed(source, paragraphs(div(echoed('plot(1)'), picture('A *b*')), '@fig-a'), {
      files
    })
    expect(result).toMatchObject({text: 'plot(1) Figure 1: A b Figure 1', messages: []})
    expect(result.html).toMatch(
      /<img src="_freeze\/main\/figure-html\/fig-a-1.png" alt="C"[^>]*672/
    )
  })

  test('make subfigures, and keep a caption that R has computed', () => {
    const source = paragraphs(
      cell('#| label: fig-a\n#| fig-cap: !expr n\n#| fig-subcap: [L, R]\nx'),
      '@fig-a-2'
    )
    const stored = `::: {#fig-a .cell}\n${picture('L')}\n\n${picture('R', 2)}\n\nBoth\n:::\n\n@fig-a-2`
    expect(thawed(source, stored, {files})).toMatchObject({
      text: '(a) L (b) R Figure 1: Both Figure 1b',
      messages: []
    })
  })

  test.each([
    ['kable', '\n\nTable: Old\n\n|a  |\n|:--|\n|1 < 2|\n\n'],
    [
      'gt',
      '```{=html}\n<div id="x"><style>td {color: red}</style>\n\n<table class="gt_table"><thead><tr><th>a</th></tr></thead><tr><td>1 &lt; 2</td></tr></table></div>\n```'
    ],
    ['df-print: kable', '<div class="kable-table">\n\n|a  |\n|:--|\n|1 < 2|\n\n</div>'],
    [
      'df-print: paged',
      '```{=html}\n<div data-pagedtable="false">\n<script data-pagedtable-source type="application/json">\n{"columns":[{"label":["a"],"name":[1]}],"data":[{"1":"1 &lt; 2"}]}\n</script>\n</div>\n```'
    ]
  ])('make a numbered table with %s, even in safe mode', (_, table) => {
    const source = cell('#| label: tbl-a\n#| tbl-cap: T\nx')
    const {text, shape, messages} = thawed(source, div(displayed(table)), {safe: true})
    expect([text.replace(/&(?:lt|#x3C);/, '<'), messages]).toEqual(['Table 1: T a 1 < 2', []])
    expect(shape).toContain('<th>a</th>')
  })

  test('hold Markdown that a cell prints, whose headings are sections', () => {
    const source = paragraphs('a', cell('#| output: asis\n#| echo: false\nx'), one, '@sec-b')
    const {text, messages} = thawed(source, paragraphs('a', '# B {#sec-b}', first, '@sec-b'))
    expect([text, messages]).toEqual(['a 1 B 1 + 1 [1] 2 Section 1', []])
  })

  test('hold printed Markdown that has a div around it', () => {
    const source = paragraphs(cell('#| results: asis\nx'), cell('#| results: asis\ny'))
    expect(thawed(source, paragraphs(div(displayed('*a*')), div('b'))).text).toBe('a b')
  })

  test('reach cells in lists and in included files, and leave messages at their lines', () => {
    const indent = (text) => text.replace(/^/gm, '    ')
    const source = paragraphs('1.  a `r "b"` [@no]', indent(one), '{{< include _two.qmd >}}')
    const result = thawed(source, paragraphs('1.  a b [@no]', indent(first), second, '@fig-no'), {
      files: {'_two.qmd': paragraphs(two, '@fig-no')}
    })
    expect(result.text).toMatch(/1 \+ 1 \[1\] 2 ?2 \+ 2 \[1\] 4/)
    expect(result.messages.at(-1)).toMatch(/^_two.qmd:5:1 /)
  })

  test.each([
    ['echo: false', '2 W'],
    ['output: false', '1 + 1'],
    ['warning: false', '1 + 1 2'],
    ['include: false', ''],
    ['eval: false', '1 + 1']
  ])('follow the project’s `%s`', (option, expected) => {
    const stored = div(echoed('1 + 1'), printed('2'), printed('W', 'stderr'))
    expect(thawed(one, stored, {files: {'_quarto.yml': `execute:\n  ${option}\n`}}).text).toBe(
      expected
    )
  })

  test('mark the place of a widget', () => {
    const widget = '```{=html}\n<div class="leaflet html-widget"></div>\n<script>{}</script>\n```'
    expect(thawed(one, div(displayed(widget)))).toMatchObject({
      text: '[Interactive output, not shown here]',
      messages: ['main.md:1:1 output-interactive']
    })
  })
})

describe('after an edit', () => {
  const edited = (value, stored, options) => thawed(value, stored, {ran: '', ...options})

  test('a cell keeps the output that `collapse` has put behind its own `comment`', () => {
    const files = {'_quarto.yml': 'knitr:\n  opts_chunk: {collapse: true, comment: "#"}\n'}
    const stored = paragraphs(div(echoed('1 + 1\n# [1] 2')), div(echoed('3\n# [1] 3')))
    expect(edited(paragraphs(one, two), stored, {files})).toMatchObject({
      text: '1 + 1 # [1] 2 2 + 2',
      messages: ['main.md:5:1 result-stale']
    })
  })

  test('the prose is today’s, and moved cells keep their results', () => {
    expect(
      edited(paragraphs('New', two, 'Same', one), paragraphs('Old', first, 'Same', second, 'Gone'))
    ).toMatchObject({text: 'New 2 + 2 [1] 4 Same 1 + 1 [1] 2', messages: []})
  })

  test('a changed cell loses its result, and says so', () => {
    expect(edited(paragraphs(cell('1 + 3'), two), paragraphs(first, second))).toMatchObject({
      text: '1 + 3 2 + 2 [1] 4',
      messages: ['main.md:1:1 result-stale']
    })
  })

  test('a hidden cell keeps the figure with its label, under today’s caption', () => {
    const hidden = (label) => cell(`#| label: ${label}\n#| echo: false\n#| fig-cap: New\nx`)
    const {text, html, messages} = edited(
      paragraphs(hidden('fig-b'), hidden('fig-a')),
      div(picture('Old')),
      {files}
    )
    expect(text).toBe('[Missing figure: its code has not been run] Figure 1: New Figure 2: New')
    expect(html).toMatch(/id="fig-a".*fig-a-1.png/s)
    expect(messages).toEqual(['main.md:8:1 result-unchecked', 'main.md:1:1 result-missing'])
  })

  test('inline code keeps its value while the words beside it stay', () => {
    const {text, messages} = edited(
      paragraphs('We find a slope of `r b` per year.', 'Then `r c` came.', one),
      paragraphs('They found a slope of 0.5 per decade.', first)
    )
    expect(text).toMatch(/^We find a slope of 0.5 per year. Then r c came./)
    expect(messages).toEqual(['main.md:1:1 result-unchecked', 'main.md:3:6 cells-not-run'])
  })
})

test('`code-fold` folds the code on the web', () => {
  const source = cell('#| code-fold: true\n1 + 1')
  expect(thawed(source, first).shape).toMatch(
    /<details><summary>Code<\/summary><pre>.*<\/details>.*\[1\] 2/s
  )
})

test('stored results that cannot be read are reported', () => {
  const broken = {'_freeze/main/execute-results/html.json': '{"hash":'}
  expect(thawed(one, '', {files: broken}).messages[0]).toMatch(/html.json.* freeze-invalid$/)
})

test.each([
  ['knitr::include_graphics("a.png", dpi = 270) # b', 1],
  ["include_graphics(c('a.png', 'a.png'))", 2],
  ['knitr::include_graphics(here::here("a.png"))', 1],
  ['knitr::include_graphics(path)', 0],
  ['knitr::include_graphics("a.png"); plot(1)', 0]
])('%s shows %i pictures without R', (code, count) => {
  const {html, messages} = read(cell(`#| label: fig-a\n${code}`), {dialects: ['quarto']})
  expect(html.split('<img src="a.png"')).toHaveLength(count + 1)
  expect(messages).toEqual(count > 0 ? [] : ['main.md:1:1 result-missing'])
})

test('lines of only inline code each get their value', () => {
  const source = `${cell('#| include: false\nx')}\n\nA\n\n\`r x\`\n\n\`r y\`\n\nB`
  expect(thawed(source, 'A\n\none\n\ntwo\n\nB')).toMatchObject({text: 'A one two B', messages: []})
})

test('a table in a whole page of HTML stands alone', () => {
  const page =
    '<!DOCTYPE html><html><head><title>t</title></head><table><tr><td>a</td></tr></table></html>'
  const markdown = div(displayed(`\`\`\`{=html}\n${page}\n\`\`\``))
  expect(thawed(cell('#| echo: false\ntt(x)'), markdown).text).toBe('a')
})

test('formulas in the cells of an HTML table are typeset, and prices stay', () => {
  const table = String.raw`<table><tr><td>\(x\) $R^2$ $$y$$</td><td>$5 to $6</td></tr></table>`
  const markdown = div(displayed(`\`\`\`{=html}\n${table}\n\`\`\``))
  expect(thawed(cell('#| echo: false\nkable(x)'), markdown).text).toBe(
    '⟨math⟩ ⟨math⟩ ⟨math⟩ $5 to $6'
  )
})

test.each([
  ['knitr::opts_chunk$set(dev = c("svg"), echo = TRUE)', 'x 1'],
  ['source("common.R")', 'x 1'],
  ['library(knitr)', '1']
])('with `echo: false` for all cells, the setup %j shows %j', (setup, text) => {
  const head = '---\nexecute: {echo: false}\n---'
  const source = paragraphs(head, cell(`#| include: false\n${setup}`), cell('x'))
  const files = {'common.R': 'knitr::opts_chunk$set(echo = TRUE)'}
  expect(thawed(source, paragraphs(head, div(echoed('x'), printed('1'))), {files}).text).toBe(text)
})

describe("knitr's `child`", () => {
  const source = paragraphs('A', '```{r one, child="b.Rmd"}\n```', 'C')
  const files = {'b.Rmd': paragraphs('---\ntitle: No\n---', 'B', one)}

  test('gives the text and the results of that file', () => {
    const result = thawed(source, paragraphs('A', 'B', first, 'C'), {files})
    expect(result).toMatchObject({text: 'A B 1 + 1 [1] 2 C', messages: []})
  })

  test('gives its text without results too', () => {
    expect(read(source, {dialects: ['quarto'], files}).text).toBe('A B 1 + 1 C')
  })

  test('is an error if the file is missing', () => {
    expect(read(source, {dialects: ['quarto']}).messages).toEqual([
      expect.stringMatching(/:3:1 file-missing/)
    ])
  })
})

test("knitr's powers of ten are formulas, in prose and in a formula", () => {
  const value = String.raw`5.5\times 10^{-79}`
  const {html, messages} = thawed(
    'It is `r p`, or $p = `r p`$.',
    `It is ${value}, or $p = ${value}$.`
  )
  expect(html.match(/<mn>5.5<\/mn><mo>×/g)).toHaveLength(2)
  expect(messages).toEqual([])
})

test('each plot of a cell is a figure if knitr has given each the caption', () => {
  const source = paragraphs('```{r, #fig-a, fig.cap="`b`"}\nx\n```', '@fig-a-2')
  const stored = paragraphs(div(picture('`b`'), picture('`b`', 2)), '@fig-a-2')
  expect(thawed(source, stored, {files})).toMatchObject({
    text: 'Figure 1: b Figure 2: b Figure 2',
    messages: []
  })
})

test.each([
  [cell('#| results: asis\n#| echo: false\nx'), '::: c\nb\n\nc\n:::', 'A b c D', 'unchecked'],
  ['`r x`', 'b c', 'A b c D', 'unchecked'],
  [cell('#| results: asis\n#| echo: false\nx'), 'b\n\ndeleted', 'A D', 'stale']
])('after an edit elsewhere, %j that printed %j gives %j', (code, stored, text, rule) => {
  const source = paragraphs('A', code, 'D', cell('#| include: false\ny'))
  expect(thawed(source, paragraphs('A', stored, 'D'), {ran: ''})).toMatchObject({
    text,
    messages: [`main.md:3:1 result-${rule}`]
  })
})

test('`attr-source` makes a listing', () => {
  const stored = div('```{.r .cell-code #lst-a lst-cap="*B*"}\nx\n```')
  expect(thawed(paragraphs(cell('x'), '@lst-a'), paragraphs(stored, '@lst-a'))).toMatchObject({
    text: 'Listing 1: B x Listing 1',
    messages: []
  })
})

test('the Markdown that a table keeps for Quarto is read', () => {
  const cells = [
    `<span data-qmd-base64="${btoa('a [@knuth]')}"><span>a [@knuth]</span></span>`,
    '<span data-qmd="*b* &amp; c"></span>'
  ]
  const table = `\`\`\`{=html}\n<table><tr><td>${cells.join('</td><td>')}</td></tr></table>\n\`\`\``
  const source = `---\nbibliography: refs.bib\n---\n\n${cell('#| echo: false\nx')}`
  expect(thawed(source, div(displayed(table))).text).toMatch(/^a \(Knuth 1984\) b &\S* c/)
})

test('a `verbatim` cell shows its text, and takes no other cell’s result', () => {
  const head = '---\nexecute: {echo: false}\n---'
  const source = paragraphs(head, cell('a', 'verbatim'), cell('x'))
  const stored = paragraphs(head, '```default\na\n```', div(printed('1')))
  expect(thawed(source, stored)).toMatchObject({text: 'a 1', messages: []})
})

test("knitr's infinity is a formula", () => {
  expect(thawed('It is `r p`.', 'It is -\\infty{}.').text).toBe('It is ⟨math⟩.')
})

test('an id in the caption that the code gives its table counts', () => {
  const stored = div(displayed('Table: T {#tbl-a}\n\n|a  |\n|:--|\n|1  |'))
  const source = paragraphs(cell('#| echo: false\nx'), '@tbl-a')
  expect(thawed(source, paragraphs(stored, '@tbl-a')).text).toBe('Table 1: T a 1 Table 1')
})

test.each([
  ['A = `r a`\n\nEnd', 'A = 1\n2\n\nEnd', 'A = 1 2 End'],
  ['A = `r a`;\nB = `r b`;\nEnd', 'A = 1\n2;\nB = 3\n4;\nEnd', 'A = 1 2; B = 3 4; End']
])('a value in %j keeps all of its lines', (source, stored, expected) => {
  expect(thawed(source, stored).text).toBe(expected)
})
