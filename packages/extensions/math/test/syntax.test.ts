import {expect, test} from 'vitest'
import {convert, html, inlineHtml} from '../../../../test/support/pipeline.ts'
import remarkMath from '../src/index.ts'

const formulas = (source, ...rest) => html(source, ...rest).match(/(?<=alttext=")[^"]*/g) ?? []

test('inline math is MathML, alone too', () => {
  expect(inlineHtml('$$ a^2 $$', {}, remarkMath)).toMatch(/^<math.*<msup><mi>a<\/mi><mn>2<\/mn>/)
})

test.each([
  ['$$a$$$$b$$', ['a', 'b']],
  ['$$ a_1 * b_2 * [[c]] $$', ['a_1 * b_2 * [[c]]']],
  ['> $$ a\n> b $$', ['a\nb']],
  ['$$ 5$ $$', ['5$']],
  ['a\n$$$\nx\n+ y\n\n> z\n$$$\nb', ['x\n+ y\n\n> z']],
  ['- $$$\n  x\n  $$$\n- b', ['x']],
  ['$$$ \r\nx\r\n$$$', ['x']]
])('%j', (source, expected) => expect(formulas(source)).toEqual(expected))

test('a block is displayed', () => {
  expect(html('$$$\n[[1,2],[3,4]]\n$$$')).toMatch(/^<math[^>]*display="block".*<mtable/)
})

test.each([
  '$5 or $6',
  '$a$',
  '$$ a',
  '$$ $$',
  '\\$$ a $$',
  '$$ and `$$`',
  'a $$$ b $$$',
  '    $$$'
])('%j holds no math', (source) => expect(formulas(source)).toEqual([]))

test('an unclosed block warns, and the text after it keeps its meaning', () => {
  const result = convert('a\n\n$$$\nb\n\n# C\n\n[[nope]]')
  expect(result.html).toBe('<p>a</p>\n<p>$$$\nb</p>\n<h1 id="c">C</h1>\n<p>[[nope]]</p>')
  expect(result.messages).toEqual(['main.md:3:1 math-unclosed', 'main.md:8:1 placeholder-unknown'])
})
