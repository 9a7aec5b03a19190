import {expect, test} from 'vitest'
import {html, inlineHtml} from '../../../../test/support/pipeline.ts'
import remarkArrows from '../src/index.ts'

test('draws all six, alone too', () => {
  expect(inlineHtml('a --> <-- <--> ==> <== <==>', {}, remarkArrows)).toBe('a ⟶ ⟵ ⟷ ⟹ ⟸ ⟺')
})

test.each([
  ['a-->b', 'a⟶b'],
  ['--> a', '⟶ a'],
  ['<-- a', '⟵ a'],
  ['a --><b>c</b>', 'a ⟶<b>c</b>'],
  ['**a**==>b', '<strong>a</strong>⟹b']
])('%s', (source, expected) => expect(inlineHtml(source)).toBe(expected))

test.each(['x ---> y', 'x ====> y', 'a -> b', 'a -=> b', 'a -->> b', 'a <!-- b --> c', 'a == b'])(
  'leaves %s',
  (source) => expect(inlineHtml(source)).toBe(source)
)

test.each([
  ['a <--- b', 'a &lt;--- b'],
  ['a <<-- b', 'a &lt;&lt;-- b'],
  ['a \\--> b', 'a --> b'],
  ['a \\<--> b', 'a &lt;--> b'],
  ['`-->`', '<code>--></code>']
])('leaves %s', (source, expected) => expect(inlineHtml(source)).toBe(expected))

test('is turned off by a setting that is imported later', () => {
  const files = {'off.toml': '[features]\nsmart_arrows = false'}
  expect(html('a --> b\n\n<[off.toml]', {files})).toBe('<p>a --> b</p>')
})
