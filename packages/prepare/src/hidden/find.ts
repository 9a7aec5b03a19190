// An element may open in one node and close in any later one, or not at all. So the whole tree is
// written as an outline in HTML, and a parser says where each hidden element ends.
import {isHiddenElement} from '@snekdown/core'
import {holdsInline, isParent} from '@snekdown/model'
import type {Nodes as HastNodes} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import type {Html, Nodes, Root} from 'mdast'

type Range = [start: number, end: number]

export interface HiddenContent {
  /** The nodes inside hidden elements, other than raw HTML. */
  nodes: Set<Nodes>
  /** What is left of each piece of raw HTML that is hidden in whole or in part. */
  visibleHtml: Map<Html, string>
}

export function findInHiddenHtml(tree: Root): HiddenContent {
  const found: HiddenContent = {nodes: new Set(), visibleHtml: new Map()}
  // A footnote is shown elsewhere, so each is a document of its own.
  const documents: Nodes[][] = [tree.children]

  for (const blocks of documents) {
    const {html, ranges} = outline(blocks, documents)
    const isHidden = new Uint8Array(html.length)
    markHidden(fromHtml(html, {fragment: true}), isHidden)
    for (const [node, [start, end]] of ranges) {
      const marks = isHidden.subarray(start, end)
      if (node.type === 'html') {
        if (!marks.includes(1)) continue
        const visible = node.value.replace(/./gs, (unit, at) => (marks[at] ? '' : unit))
        found.visibleHtml.set(node, visible)
      } else if (!marks.includes(0)) found.nodes.add(node)
    }
  }
  return found
}

function outline(blocks: Nodes[], notes: Nodes[][]): {html: string; ranges: Map<Nodes, Range>} {
  const ranges = new Map<Nodes, Range>()
  let html = ''
  for (const block of blocks) write(block, false)
  return {html, ranges}

  function write(node: Nodes, isInline: boolean): void {
    const start = html.length
    if (node.type === 'footnoteDefinition') return void notes.push(node.children)
    if (node.type === 'html') html += node.value
    else if (!isParent(node)) html += isInline ? 'x' : '<hr>'
    else {
      const tag = tagFor(node, isInline)
      html += `<${tag}>`
      for (const child of node.children) write(child, tag !== 'blockquote')
      html += `</${tag}>`
    }
    ranges.set(node, [start, html.length])
  }
}

/** An element that opens and closes others as the node's own does. */
function tagFor(node: Nodes, isInline: boolean): string {
  // No tag inside an `object` closes one outside it, as in a cell.
  if (node.type === 'tableCell' || node.type === 'snekCaption') return 'object'
  if (holdsInline(node)) return 'p'
  return isInline && node.type !== 'snekCellBlocks' ? 'q' : 'blockquote'
}

function markHidden(node: HastNodes, isHidden: Uint8Array): void {
  if (node.type === 'element' && node.position && isHiddenElement(node.tagName, node.properties)) {
    isHidden.fill(1, node.position.start.offset, node.position.end.offset)
  } else if ('children' in node) for (const child of node.children) markHidden(child, isHidden)
}
