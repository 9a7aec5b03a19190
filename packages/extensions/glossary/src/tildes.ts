import type {Place} from '@snekdown/core'
import {text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import type {SnekTerm, SnekTildes} from './nodes.ts'
import type {Terms} from './terms.ts'

/**
 * In `~GPUと~CPU`, GFM pairs the tildes, since no space comes before the second. They are a
 * strikethrough only if neither starts a term, or if they hold one term and nothing else.
 */
export function resolveTildes(node: SnekTildes, place: Place, terms: Terms): PhrasingContent[] {
  const {children, position} = node
  const [first, second] = children
  const next = place.parent.children[place.index + 1]
  const opening = first?.type === 'text' ? terms.find(first.value) : undefined
  const closing = next?.type === 'text' ? terms.find(next.value) : undefined
  const isStruck = !closing && (!opening || (opening.rest === '' && !second))
  if (isStruck) return [{type: 'delete', children, position}]

  return [
    opening && first?.type === 'text' ? takeTerm(first, opening.rest) : text('~'),
    ...children,
    closing && next?.type === 'text' ? takeTerm(next, closing.rest) : text('~')
  ]

  function takeTerm(from: {value: string}, rest: string): SnekTerm {
    const whole = from.value.normalize()
    const word = whole.slice(0, whole.length - rest.length)
    from.value = rest
    return {type: 'snekTerm', value: `~${word}`, data: {snekText: word}, position}
  }
}
