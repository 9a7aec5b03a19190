import fc from 'fast-check'
import {toHtml} from 'hast-util-to-html'
import {expect, test} from 'vitest'
import {runs} from '../../../../test/support/arbitraries.ts'
import {serialize} from '../src/serialize.ts'

const words = (list) => fc.constantFrom(...list.split(' '))
const text = fc
  .array(fc.constantFrom(...'ab é<>&"\'`=\0\n', '&amp;', 'hidden', '🙂'), {maxLength: 5})
  .map((parts) => parts.join(''))

const properties = fc.dictionary(
  words(
    'id href className tabIndex ariaLabel alttext width form charSet accent hidden checked dataX dataFootnoteRef ariaDescribedBy popover popoverTarget start type content httpEquiv accept viewBox a"b'
  ),
  fc.oneof(
    text,
    fc.array(text, {maxLength: 2}),
    fc.constantFrom(0, 1, Number.NaN, true, false, null, undefined)
  ),
  {maxKeys: 3}
)

const {node} = fc.letrec((tie) => ({
  node: fc.oneof(
    {maxDepth: 3},
    fc.record({type: words('text text raw comment doctype'), value: text}),
    fc.record({
      type: fc.constant('element'),
      tagName: words('p a br img BR math mi script style svg path iframe keygen title'),
      properties,
      children: fc.array(tie('node'), {maxLength: 3})
    })
  )
}))

test('any tree is written as hast-util-to-html writes it', {timeout: 0}, () => {
  const options = {allowDangerousHtml: true, characterReferences: {useNamedReferences: true}}
  fc.assert(
    fc.property(fc.array(node, {maxLength: 4}), (children) => {
      const tree = {type: 'root', children}
      expect(serialize(tree)).toBe(toHtml(tree, options))
    }),
    runs(2000)
  )
})
