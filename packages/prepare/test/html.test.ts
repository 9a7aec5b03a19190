import {render} from '@snekdown/build'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {runs} from '../../../test/support/arbitraries.ts'
import {compiled, texTest} from '../../writers/latex/test/support.ts'
import {built} from '../../writers/pandoc/test/support.ts'
import {popplerTest, typeset} from '../../writers/typst/test/support.ts'

async function written(format, value, more = {}) {
  const options = {
    cwd: '/book',
    input: 'main.md',
    cache: false,
    files: {},
    fragment: format === 'html'
  }
  const result = await render({...options, format, value, ...more})
  const messages = result.messages.map(({name, ruleId}) => `${name} ${ruleId}`)
  return {text: String(result.value), messages}
}

const sample = `<table>
<thead>
<tr><th rowspan="2">Measure<th colspan="2">Both
<tr><th>Leeds<th>Dresden
<tbody>
<tr><th>Age<td>67<td>8
</table>

<dl><dt>Term<dd>Meaning</dl>

Some <span style="color: #c00">red</span> text

<ol type="a" start="2"><li>Bee<li>Sea</ol>`

describe('spans, a description list, a colour and a list by letter', () => {
  popplerTest('reach the PDF', async () => {
    const {pages, rules} = await typeset({'main.md': sample})
    expect(rules).toEqual([])
    expect(pages[0].slice(0, 7)).toEqual([
      'Both',
      'Measure Leeds Dresden',
      'Age 67 8',
      'Term Meaning',
      'Some red text',
      'b. Bee',
      'c. Sea'
    ])
    const {text} = await written('typst', sample)
    expect(text).toContain(
      '(body: [Both], colspan: 2, rowspan: 1, align: center), none, none, [Leeds]'
    )
    expect(text).toContain('terms.item[Term][Meaning]')
    expect(text).toContain('#text(fill: rgb("#CC0000"))[red]')
  })

  test('reach Word', async () => {
    const {part, messages} = await built('main.docx', sample)
    const body = part('word/document.xml')
    expect(messages).toEqual([])
    expect(body).toMatch(/vMerge w:val="restart".*?Measure.*?gridSpan w:val="2".*?Both/s)
    expect(body.match(/<w:tblHeader/g)).toHaveLength(2)
    expect(body).toMatch(/"DefinitionTerm".*?Term<.*?"Definition".*?Meaning/s)
    expect(body).toMatch(/<w:color w:val="CC0000".*?red/s)
    const [, list] = /<w:numId w:val="(\d+)"/.exec(body)
    const numbering = part('word/numbering.xml')
    const [, kind] = numbering.match(`w:numId="${list}".*?abstractNumId w:val="(\\d+)"`)
    expect(numbering.match(`w:abstractNumId="${kind}".*?numFmt w:val="(\\w+)"`)[1]).toBe(
      'lowerLetter'
    )
  })

  texTest('reach LaTeX', async () => {
    const {text, folder, messages} = await built('main.tex', sample)
    expect(messages).toEqual([])
    expect(text).toMatch(/\\multirow\{2\}.*Measure.*\\multicolumn\{2\}.*Both.*Dresden.*\\midrule/s)
    expect(text).toMatch(/\\begin\{description\}.*\\item\[Term\]/s)
    expect(text).toContain('[HTML]{CC0000}')
    expect(compiled(folder)).toMatchObject({
      faults: [],
      text: expect.stringContaining('b. Bee c. Sea')
    })
  })
})

texTest('long text in cells that span others wraps in LaTeX', async () => {
  const long = 'Many words that need more than one line. '.repeat(4)
  const source = `<table><tr><th colspan=2>${long}<th>c<tr><td rowspan=2>${long}<td>b<td>c
<tr><td colspan=2><p>${long}<ul><li>item</ul></table>`
  const {folder} = await built('main.tex', source)
  const {faults, log} = compiled(folder)
  expect(faults).toEqual([])
  expect(log).not.toMatch(/Overfull .hbox \(\d{2,}\.|Overfull .vbox/)
})

test.each([
  ['<b>a *b*</b>', '#strong[a #emph[b]]'],
  ['<code>a <em>b</em></code>', '`a `#emph[`b`]'],
  ['<span style="font-weight: bold !important">a</span>', '#strong[a]'],
  ['<b>\n\na\n\n- b\n\n</b>', '#block(sticky: true)[#strong[a]]\n\n#list(\n  [#strong[b]],\n)'],
  ['a <div>b</div> c', 'a\n\nb\n\nc'],
  ['*a <p>b</p> c*', '#emph[a#linebreak()b#linebreak()c]'],
  ['<ul><li>a</li><ul><li>b</ul></ul>', '#list(\n  [a\n#list(\n  [b],\n)],\n)'],
  ['<ol style="list-style-type: upper-roman"><li>a</ol>', 'numbering: "I."'],
  ['<pre><code>a\n  b\n</code></pre>', '```\na\n  b\n```'],
  ['a <math><mi>x</mi></math> b', 'a #formula($x$'],
  ['a<script>b</script>c', '\nac\n'],
  ['a<title>b', '\nab'],
  ['<video src="https://example.org/a.mp4">a</video>', '#link("https://example.org/a.mp4")[a]'],
  ['<table><tr><td>a<td>b<tr><td colspan=99>c</table>', '(body: [c], colspan: 2,'],
  ['<table><tr><td rowspan=0>a<td>b<tr><td>c</table>', '(body: [a], colspan: 1, rowspan: 2,'],
  [
    '<table id=t><tr hidden><td rowspan=2>x<td>y<tr><td>a<tr><td>b<td>c</table>',
    '[a], [],\n  [b], [c],'
  ],
  ['<font color="Navy">a</font>', 'rgb("#000080")'],
  ['§[hsl(0.5turn 100% 50% / 50%)]a§[]', 'rgb("#00FFFF80")'],
  ['§[rgb(100%, 0%, 0%)]a§[] b', 'rgb("#FF0000")'],
  ['<table><tfoot><td>b<tbody><td>a</table>', '  [a],\n  [b],\n'],
  ['<table><td><th>a<tr><th>b<td>c</table>', 'head: ([], [a],),\n  [#strong[b]], [c],']
])('%j is read as %j', async (source, expected) => {
  expect((await written('typst', source)).text).toContain(expected)
})

test('what is left out is reported once for each kind', async () => {
  const source = 'a\n\n<p style="float: left">b <canvas></canvas>\n\n<p style="margin: 0"><canvas>'
  expect((await written('typst', source)).messages).toEqual([
    'main.md:3:1 html-lost',
    'main.md:3:1 html-lost'
  ])
})

describe('a table with an id', () => {
  const source = `[$t] [$u]

<div><table id="t" class="wide"><caption>Tides &amp; <i>ports</i></caption>
<tr><th colspan="2">A <br> B</th></tr>
<tr><td style="color:red">1 | 2</td><td>

*c*

</td></tr></table></div>

[id=u caption=Other]
| a |
| - |`

  test('is numbered in HTML, and keeps its attributes', async () => {
    const {text, messages} = await written('html', source)
    expect(messages).toEqual([])
    expect(text.replace(/\n| tabindex="0"/g, '')).toContain(
      '<figcaption><span class="snek-label">Table 1:</span> Tides &amp; <i>ports</i></figcaption>'
    )
    expect(text.replaceAll('\n', '')).toContain(
      '<table class="wide"><thead><tr><th colspan="2">A <br> B</th></tr></thead><tbody><tr><td style="color:red">1 | 2</td><td><em>c</em></td></tr></tbody></table>'
    )
    expect(text).toMatch(/href="#t"[^>]*>Table 1<.*href="#u"[^>]*>Table 2</)
  })

  test('stays HTML in Markdown', async () => {
    expect(
      (await written('md', source)).text
    ).toContain(`<a id="t"></a>**Table 1:** Tides &amp; <i>ports</i>

<table class="wide">
<thead>
<tr><th colspan="2">A <br> B</th></tr>
</thead>
<tr><td style="color:red">1 &#124; 2</td><td>

*c*

</td></tr>
</table>`)
  })

  popplerTest('is numbered in a PDF', async () => {
    const {pages} = await typeset({'main.md': source})
    expect(pages[0].slice(0, 2)).toEqual(['Table 1 Table 2', 'Table 1: Tides & ports'])
  })

  test('is numbered in Pandoc’s Markdown', async () => {
    const value =
      '@tbl-a\n\n<table id="tbl-a">\n<caption>*Tides*</caption>\n<tr><td>*a*</td></tr>\n</table>'
    const {text, messages} = await written('html', value, {dialects: ['quarto']})
    expect(messages).toEqual([])
    expect(text).toMatch(/>Table\s1<\/a>.*Table\s1:<\/span> <em>Tides.*<td><em>a<\/em><\/td>/s)
  })

  test.each([
    '<table><tr><td>a</table>',
    '<table id="a"><tr><td onclick="sort()">a</table>',
    '<table id="a"><tr><td>never closed',
    '<!-- <table id="a"></table> -->'
  ])('%s stays as typed', async (html) => {
    expect((await written('md', html)).text).toBe(`${html}\n`)
  })

  test('is left out in safe mode', async () => {
    const {text} = await written('html', '<table id="a"><tr><td>word</table>', {safe: true})
    expect(text).not.toContain('word')
  })
})

describe('words among any tags arrive once and in order', () => {
  const tags =
    `b, a href="https://example.org/", span style="color:red", code, sub, p, div, center, h3,
    blockquote, ul, ol type=i, li, dl, dt, dd, details, summary, pre`.split(/,\s+/)
  const tag = fc.constantFrom(...tags)
  const piece = fc.oneof(
    tag.map((name) => `<${name}>`),
    tag.map((name) => `</${name.split(' ')[0]}>`),
    fc.constantFrom(
      ' W ',
      ' W ',
      ' *W* ',
      '\n\nW ',
      '\n\n',
      '\n\n- W\n\n',
      '<br>',
      '<hr>',
      '<!-- c -->'
    )
  )
  const soup = fc.array(piece, {maxLength: 7}).map((pieces) => pieces.join(''))
  const span = fc.integer({min: 1, max: 3})
  const cell = fc.tuple(fc.constantFrom('td', 'th'), span, span, soup)
  const row = fc
    .array(cell, {maxLength: 3})
    .map((cells) =>
      cells.map(
        ([name, across, down, content]) => `<${name} colspan=${across} rowspan=${down}>${content}`
      )
    )
  const table = fc
    .tuple(fc.boolean(), fc.array(row, {maxLength: 3}))
    .map(
      ([isCaptioned, rows]) =>
        `<table>${isCaptioned ? '<caption>W</caption>' : ''}${rows.map((cells) => `<tr>${cells.join('')}`).join('')}</table>`
    )
  // Each part stands in a quote, where its open tags end.
  const documents = fc
    .array(fc.oneof(soup, soup, table), {minLength: 25, maxLength: 25})
    .map((parts) => {
      const words = []
      const source = parts
        .map((part) => part.replace(/^/gm, '> '))
        .join('\n\n')
        .replace(/W/g, () => words[words.push(`Q${words.length}Z`) - 1])
      return {source, words}
    })
  const holds = (count, textOf) => () =>
    fc.assert(
      fc.asyncProperty(documents, async ({source, words}) => {
        expect([...(await textOf(source)).matchAll(/Q\d+Z/g)].flat()).toEqual(words)
      }),
      {...runs(count), endOnFailure: true}
    )

  popplerTest(
    'in a PDF',
    holds(4, async (source) => {
      const {drawn} = await typeset(
        {'main.md': source},
        {settings: {pdf: {page_height: 200, display_header_footer: false}}}
      )
      return drawn()
    }),
    120_000
  )

  test(
    'in Word',
    holds(4, async (source) => (await built('main.docx', source)).part('word/document.xml')),
    120_000
  )
})

test('the fields of a quiz are those of a printed form', async () => {
  const quiz = 'A <input> <select><option></option><option>b</option><option>c</option></select>'
  const {text, messages} = await written('latex', quiz)
  expect(text).toMatch(/A (?:\\_(?:\{\})?){8} \(b \/ c\)/)
  expect(messages).toEqual([])
})
