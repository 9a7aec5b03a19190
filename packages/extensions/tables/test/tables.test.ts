import {describe, expect, test} from 'vitest'
import {convert, formatter, html, pipeline} from '../../../../test/support/pipeline.ts'

/** A table from rows such as `a|b`. */
function table(keys, head, ...rows) {
  const lines = [head, head.replace(/[^|]+/g, '-'), ...rows].map((row) => `| ${row} |`)
  return [...(keys ? [`[${keys}]`] : []), ...lines].join('\n')
}

/** The rows of a page, as `text:columns×rows`. A head's cell is in brackets. */
const rowsIn = (page) =>
  Array.from(page.matchAll(/<tr>(.*?)<\/tr>/gs), ([, row]) =>
    Array.from(row.matchAll(/<t([hd])(.*?)>(.*?)<\/t[hd]>/gs), ([, kind, attributes, content]) => {
      const [columns, rows] = ['col', 'row'].map(
        (way) => new RegExp(`${way}span="(\\d+)`).exec(attributes)?.[1] ?? 1
      )
      const cell = content.replace(/<.*?>/g, '') + (columns * rows > 1 ? `:${columns}×${rows}` : '')
      return kind === 'h' ? `[${cell}]` : cell
    }).join('|')
  )
const rows = (source, options) => rowsIn(html(source, options))
const column = (keys, values, options) => rows(table(keys, 'a', ...values), options).slice(1)
const german = {settings: {metadata: {language: 'de'}}}

describe('heads and merged cells', () => {
  test.each([
    [table('head=2 merge', 'a|b|<', '^|c|d', 'e|f|g'), ['[a:1×2]|[b:2×1]', '[c]|[d]', 'e|f|g']],
    [table('head=0', 'a|b', 'c|d'), ['a|b', 'c|d']],
    [table('merge', 'a|b|c', 'd|<|e', '^|^|f', '^|<|^'), ['[a]|[b]|[c]', 'd:2×3|e', 'f:1×2', '']],
    [table('head=1', 'a|<', 'b|^'), ['[a]|[&lt;]', 'b|^']],
    [table('merge', 'a|\\<', '`^`|\\^'), ['[a]|[&lt;]', '^|^']]
  ])('%j', (source, expected) => {
    expect(rows(source)).toEqual(expected)
  })

  test.each([
    [table('merge', 'a|b', '<|c'), '4:3', 'to its left'],
    [table('merge', 'a|^', 'b|c'), '2:5', 'above it'],
    [table('merge', 'a|b', 'c|^'), '4:5', 'head=2'],
    [table('merge', 'a|b', 'c|<', '^|d'), '5:3', 'rectangle'],
    [table('merge', 'a|b', 'c|<', 'd|^'), '5:5', 'rectangle'],
    [table('merge', 'a|b', 'c|d', '^|<'), '5:5', 'rectangle'],
    ['[merge]\n<table>\n<tr><td>a<td>^\n</table>', '3:14', 'above it']
  ])('%j is an error at its cell', (source, place, words) => {
    const {messages, reasons} = convert(source)
    expect(messages).toEqual([`main.md:${place} table-merge`])
    expect(reasons[0]).toContain(words)
  })

  test.each([
    ['head=3', 'table-key-mismatch'],
    ['align="l"', 'table-key-mismatch'],
    ['widths="1 2 3"', 'table-key-mismatch'],
    ['align="l x"', 'metadata-invalid-value'],
    ['widths="1 0"', 'metadata-invalid-value'],
    ['digits=-1', 'metadata-invalid-value']
  ])('%s is reported', (keys, rule) => {
    expect(convert(table(keys, 'a|b', 'c|d')).messages).toEqual([`main.md:1:1 ${rule}`])
  })

  test('marks are written back as they were typed', () => {
    const source = '[merge]\n| a | <  |\n| - | -- |\n| b | \\< |\n| ^ | \\^ |\n'
    expect(String(formatter.processSync(source))).toBe(source)
  })
})

describe('numbers', () => {
  test.each([
    ['$-0.21$', '−0|.21'],
    ['**$8.1 \\times 10^{-3}$**', '8|.1×10−3'],
    ['$0.37^{**}$', '0|.37∗∗'],
    ['$10^{-3}$', '10−3|']
  ])('%s is cut at its mark, unless its number is part of a whole', (typed, parts) => {
    const page = html(table('align=d', 'a', typed), {settings: {math: {dollars: true}}})
    const cell = /<td.*<\/td>/s.exec(page)[0].replace(/<[^>]*text-align:left">/, '|')
    expect(cell.replace(/<.*?>/g, '')).toBe(parts)
  })

  test('`digits` rounds only numbers with decimals', () => {
    const typed = '3.14159 8.5 -1.005 7 1,234 1,234.567 1.234e-9 12.345% **0.126** <0.001 v1.234'
    const shown = '3.14 8.50 −1.01 7 1,234 1,234.57 1.23e−9 12.35% 0.13 &lt;0.001 v1.234'
    expect(column('digits=2', typed.split(' '))).toEqual(shown.split(' '))
  })

  test("`digits` reads either mark, and writes the language's", () => {
    expect(column('digits=1', ['3,14', '1.234,56', '1.234'], german)).toEqual([
      '3,1',
      '1.234,6',
      '1.234'
    ])
    expect(column('digits=1', ['0.125', '2.375'], german)).toEqual(['0,1', '2,4'])
  })

  test('a sign is a minus, and other hyphens stay', () => {
    const typed = ['-3', '*-.5*', '(-1, -2)', '1-2', '**IL**-6', '`-1`', '-', '2027-01-01']
    expect(column('head=1', typed)).toEqual([
      '−3',
      '−.5',
      '(−1, −2)',
      '1-2',
      'IL-6',
      '-1',
      '-',
      '2027-01-01'
    ])
  })

  test('a plain table has a minus only with smart punctuation', () => {
    expect(column('', ['-3'])).toEqual(['-3'])
    expect(column('', ['-3'], {settings: {style: {class: 'article'}}})).toEqual(['−3'])
  })

  test.each([
    [
      ['67.5', '8', '**102.25**', '1,204.5', '68 (60)', 'none'],
      '67^.5 8^ 102^.25 1,204^.5 68^ (60) none'
    ],
    [['1,5', '1.204,25', '<0,01'], '1^,5 1.204^,25 &lt;0^,01']
  ])('a `d` column cuts %j at the mark', (values, expected) => {
    const page = html(table('align=d', 'a', ...values))
    expect(
      rowsIn(page.replace(/<span[^>]*left">/g, '^'))
        .slice(1)
        .join(' ')
    ).toBe(expected)
    expect(new Set(page.match(/min-width[^"]*right/g)).size).toBe(1)
  })
})

test('`widths` are shares of the whole width', () => {
  const page = html(table('widths="3 1"', 'a|b', 'c|d'))
  expect(page.match(/width:\d+%/g)).toEqual(['width:100%', 'width:75%', 'width:25%'])
})

describe('other sources', () => {
  test('CSV takes the same keys', () => {
    const files = {'a.csv': 'a,b,<\n^,c,d\nx,1.26,-2\n'}
    const page = html('<[a.csv][type=table head=2 merge digits=1 notes="*N*"]', {files})
    expect(rowsIn(page)).toEqual(['[a:1×2]|[b:2×1]', '[c]|[d]', 'x|1.3|−2'])
    expect(page).toContain('<td align="right">1.3')
    expect(page).toContain('<div class="snek-notes"><em>N</em></div>')
  })

  test('a mark in CSV is reported in its file', () => {
    const files = {'a.csv': 'a,b\nxy,^\n'}
    expect(convert('<[a.csv][type=table merge]', {files}).messages).toEqual([
      'a.csv:2:4 table-merge'
    ])
  })

  test('HTML under keys holds Markdown', () => {
    const source = `[id=t caption=C head=1 digits=1]
<table>
  <tr><td colspan="2">*a* <b>b</b></td></tr>
  <tr><td>$$x$$ [^w]
    [$t] [$none]</td><td>-1.26</td></tr>
</table>

[w]: https://example.org`
    const {html: page, messages} = convert(source)
    expect(page).toContain('<th colspan="2"><em>a</em> <b>b</b></th>')
    expect(page).toMatch(/<td><math.*snek-cite.*Table.1.*<td>−1\.3</s)
    expect(messages).toEqual(['main.md:5:10 reference-unknown'])
  })

  test('a head cannot end inside a cell', () => {
    const source = '[head=1]\n<table><tr><td rowspan="2">a<td>b<tr><td>c</table>'
    expect(convert(source).messages).toEqual(['main.md:1:1 table-spans'])
  })

  test.each([
    `+-------+-----------+
| Place | Degrees   |
|       +-----+-----+
|       | min | max |
+=======+=====+=====+
| a     | b         |
|       +-----+-----+
|       | c   | d   |
+-------+-----+-----+`,
    String.raw`\begin{tabular}{l*{2}{r}}
\toprule
\multirow{2}{*}{Place} & \multicolumn{2}{c}{Degrees} \\ \cmidrule(lr){2-3}
 & min & max \\ \midrule
 & \multicolumn{2}{l}{b} \\
\multirow{-2}{*}{a} & c & d \\ \bottomrule
\end{tabular}`
  ])("Pandoc's Markdown keeps spans and heads: %#", async (source) => {
    const {value, messages} = await pipeline({dialects: ['pandoc']}).process(source)
    expect(rowsIn(value)).toEqual([
      '[Place:1×2]|[Degrees:2×1]',
      '[min]|[max]',
      'a:1×2|b:2×1',
      'c|d'
    ])
    expect(messages).toEqual([])
  })

  test('HTML without keys holds none', () => {
    expect(html('<table id="t"><tr><td>*a*</table>')).toContain('<td>*a*</td>')
  })

  test('`[[begin:table]]` numbers any content with the tables', () => {
    const block = '[[begin:table]][id=b caption="*B*" notes=N]\n\n- item\n\n[[end:table]]'
    expect(html(`${table('id=a', 'a|b')}\n\n${block}`)).toMatch(
      /id="b".*Table.2:<\/span> <em>B<\/em><\/figcaption>\n<ul>.*snek-notes">N<\/div>\n<\/figure>/s
    )
  })
})

test.each([
  '![C](https://example.org/a.png)[id=f notes="*N* [$f]"]',
  '[[begin:figure]][id=f caption=C notes="*N* [$f]"]\n\nText\n\n[[end:figure]]'
])('a figure takes notes: %j', (source) => {
  const {html: page, messages} = convert(source)
  expect(page).toMatch(
    /C <small class="snek-notes".*?><em>N<\/em> <a .*Figure.1<\/a><\/small><\/figcaption>/
  )
  expect(messages).toEqual([])
})

test.each(['', '[head=0]\n'])('keys work in a cell of an HTML table under %j', (keys) => {
  const inner = `[digits=1]\n<table><tr><td>*1.25*</table>\n\n${table('digits=1', 'a', '2.75')}`
  const page = html(`${keys}<table><tr><td>\n\n${inner}\n\n</table>`)
  expect(page).toMatch(/<em>1\.3<\/em>.*>2\.8</s)
  expect(page).not.toContain('digits')
})
