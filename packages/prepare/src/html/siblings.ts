// An element may open in one node and close in a later one. So siblings are parsed together, with a
// comment in the place of each piece of HTML and of each stretch of other nodes.
import {plainText, text} from '@snekdown/model'
import type {Element, ElementContent, RootContent as HtmlNode} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import type {Nodes, RootContent} from 'mdast'
import {readElement} from './elements.ts'
import type {Reader} from './reader.ts'

/** Reports that something, such as "the element `<video>`", is left out at a node. */
export type Loss = (what: string, node: Nodes) => void

/** In a `<script>` or after an open `<!--`, the parser leaves such a comment as text. */
const marker = /(?:<!--)?\uE000snekdown:(\d+)(?:-->)?/

export function readSiblings(siblings: RootContent[], inText: boolean, lose: Loss): RootContent[] {
  const stretches = stretchesOf(siblings)
  const source = stretches
    .map(([node], index) => {
      const html = node?.type === 'html' ? node.value + (inText ? '' : '\n') : ''
      return `<!--\uE000snekdown:${index}-->${html}`
    })
    .join('')
  const unread = new Set(stretches.filter(([node]) => node?.type !== 'html'))
  let current: Nodes = {type: 'root', children: []}

  const reader: Reader = {
    inText,
    read: (nodes) => nodes.flatMap(read),
    withText,
    isClosed: ({tagName, position}) =>
      source
        .slice(position?.start.offset, position?.end.offset)
        .toLowerCase()
        .includes(`</${tagName}`),
    position: () => current.position,
    lose: (what) => lose(what, current)
  }
  const nodes = reader.read(fromHtml(source, {fragment: true}).children)
  // A tag that is never closed has swallowed these.
  return [...nodes, ...[...unread].flat()]

  function read(node: HtmlNode): RootContent[] {
    if (node.type === 'element') return readElement(node, reader)
    if (node.type === 'doctype') return []
    return node.value.split(marker).flatMap((part, index) => {
      if (index % 2 === 0) return part && node.type === 'text' ? text(part, current.position) : []
      const stretch = stretches[Number(part)] ?? []
      if (stretch[0]?.type === 'html') current = stretch[0]
      return unread.delete(stretch) ? stretch : []
    })
  }

  function withText(element: Element): Element {
    const children = element.children.map(
      (child): ElementContent =>
        child.type === 'element' ? withText(child) : {type: 'text', value: plainText(read(child))}
    )
    return {...element, children}
  }
}

/** Each piece of HTML alone, and the nodes between them together. */
function stretchesOf(siblings: readonly RootContent[]): RootContent[][] {
  const stretches: RootContent[][] = []
  for (const node of siblings) {
    const last = stretches.at(-1)
    if (last && last[0]?.type !== 'html' && node.type !== 'html') last.push(node)
    else stretches.push([node])
  }
  return stretches
}
