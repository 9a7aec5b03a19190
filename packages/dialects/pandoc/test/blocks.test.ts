import {expect, test} from 'vitest'
import {read} from './support.ts'

const table = (head, ...rows) =>
  `<table>${head ? `<thead><tr><th>${head.join('</th><th>')}</th></tr></thead>` : ''}<tbody>${rows
    .map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`)
    .join('')}</tbody></table>`

test.each([
  ['::: a\n::: {.b}\nc\n:::\n::::::', '<div><div><p>c</p></div></div>'],
  ['::: a\n- b\n:::\nc', '<div><ul><li>b</li></ul></div><p>c</p>'],
  ['- ::: a\n  > b\n  \n  :::', '<ul><li><div><blockquote><p>b</p></blockquote></div></li></ul>'],
  ['> a\n  \n| b\n| c', '<blockquote><p>a</p></blockquote><p>b<br>\nc</p>'],
  ['Term\n: one\n: two', '<dl><dt>Term</dt><dd>one</dd><dd>two</dd></dl>'],
  ['Term\n\n:   a\n\n    b', '<dl><dt>Term</dt><dd><p>a</p><p>b</p></dd></dl>'],
  ['| a\n|  b', '<p>a<br>\n\u00A0b</p>'],
  [
    '(@a) x\n\ny\n\n(@b) z\n\nSee (@b).',
    '<ol><li>x</li></ol><p>y</p><ol><li>z</li></ol><p>See (2).</p>'
  ],
  ['\\FloatBarrier\n# A', '<h1>A</h1>'],
  ['<div>\n*a*\n</div>', '<div><p><em>a</em></p></div>'],
  ['![A](a.png)\\\n', '<p><img><br></p>'],
  ['a|b\n-|-\n$|x|$|`|`', table(['a', 'b'], ['⟨math⟩', '<code>|</code>'])],
  ['a    b\n---  ---\n1    *2*', table(['a', 'b'], ['1', '<em>2</em>'])],
  ['---  ---\n1    2\n---  ---', table(undefined, ['1', '2'])],
  [
    '--------\na    b\n---  ---\n1    2\n3\n\n4    5\n--------',
    table(['a', 'b'], ['1\n3', '2'], ['4', '5'])
  ],
  [
    '+---+-----+\n| a | b   |\n+===+=====+\n| 1 | - x |\n| 2 | - y |\n+---+-----+',
    table(['a', 'b'], ['1\n2', '<div><ul><li>x</li><li>y</li></ul></div>'])
  ]
])('%j', (value, expected) => {
  const {shape, leftovers} = read(value)
  expect(shape.replace(/<colgroup>.*<\/colgroup>/, '')).toBe(expected)
  expect(leftovers).toEqual([])
})

test.each([
  ['c) a\nd) b', '<ol start="3" type="a"'],
  ['iv. a\nv. b', '<ol start="4" type="i"'],
  ['A.  a', '<ol type="A"'],
  ['::: {#a .b key=c}\nd\n:::', '<div class="b" data-key="c" id="a">'],
  ['``` {.js .numberLines}\na\n```', 'language-js'],
  ['```{=html}\n<b>a</b>\n```', '<b>a</b>'],
  ['a\n\\newpage\nb', 'snek-pagebreak']
])('%j gives %s', (value, expected) => {
  expect(read(value).html).toContain(expected)
})

test.each([
  ['::: {.callout-tip}\n## Look\nout\n:::', 'Look out'],
  ['::: {.callout-warning title="*A*"}\nb\n:::', 'A b'],
  ['::: {#thm-a}\n## Euclid\nb\n:::\n\n@thm-a', 'Theorem 1 (Euclid). b Theorem 1'],
  ['::: proof\nb\n:::', 'Proof. b ∎']
])('%j reads %j', (value, text) => {
  expect(read(value).text.replace(/\s*([.∎])/g, '$1')).toBe(text.replace(' ∎', '∎'))
})

test.each([
  ['a\n\n::: b\nc', 'main.md:3:1 div-unpaired', 'a c'],
  ['a\n\n:::', 'main.md:3:1 div-unpaired', 'a'],
  ['a\n\nb \\todo{it} c', 'main.md:3:3 tex-left-out', 'a b c']
])('%j is told as %s', (value, message, text) => {
  expect(read(value)).toMatchObject({messages: [message], text})
})

test.each([
  ['a\n\n---\n\nb\n\n---', '<p>a</p><hr><p>b</p><hr>'],
  ['a\n---', '<h2>a</h2>'],
  ['+---+\nb', '<p>+—+\nb</p>'],
  ['a\nb\n: c', '<p>a\nb\n: c</p>'],
  ['Table: no table', '<p>Table: no table</p>'],
  ['a\n| b | c |\n|-|-|', '<p>a\n| b | c |\n|-|-|</p>'],
  ['![A](a.png) b', '<p><img> b</p>'],
  ['mixed. case', '<p>mixed. case</p>'],
  ['a\n\n% b', '<p>a</p><p>% b</p>']
])('%j is no block of Pandoc’s own', (value, shape) => {
  expect(read(value)).toMatchObject({shape, messages: []})
})

test.each([
  [
    '- a\n\n  ```sh\nb\n```\n\n- c\n\n# D',
    '<pre><code>b\n</code></pre></li><li><p>c</p></li></ul><h1>D</h1>'
  ],
  ['- ```\n  b\n  ```\n```\nc\n```', '</code></pre></li></ul><pre><code>c\n</code></pre>']
])('code in an item needs no indent, and ends with its fence: %j', (value, end) => {
  expect(read(value).shape.slice(-end.length)).toBe(end)
})
