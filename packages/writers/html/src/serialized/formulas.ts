import {ownHtml} from '@snekdown/prepare'
import type {Element, ElementContent} from 'hast'
import type {Emphasis, Paragraph} from 'mdast'
import type {Handler} from 'mdast-util-to-hast'
import {serialize} from '../serialize.ts'

declare module 'hast' {
  interface Data {
    /** For the HTML text in a formula: the nodes that it was written from. */
    snekNodes?: ElementContent[]
  }
}

/**
 * Wraps a handler so that it writes what is inside a formula as HTML text. MathML has more nodes
 * than the rest of a book, and this spares every later step from walking them.
 */
export function formulaAsRaw(otherwise: Handler): Handler {
  return (state, node: Emphasis | Paragraph, parent) => {
    const {hName, hProperties, hChildren} = node.data ?? {}
    if (hName !== 'math' || !hChildren) return otherwise(state, node, parent)

    const value = serialize({type: 'root', children: hChildren})
    const math: Element = {
      type: 'element',
      tagName: 'math',
      properties: {...hProperties},
      children: [{type: 'raw', value, data: {...ownHtml, snekNodes: hChildren}}]
    }
    state.patch(node, math)
    return math
  }
}
