// What a mark can go around.
import {tagsIn} from '@snekdown/core'
import type {Nodes} from 'mdast'

const types = new Set([
  'paragraph',
  'heading',
  'snekCaption',
  'snekDescriptionTerm',
  'snekNotes',
  'snekWork'
])

/** Whether a block's children are a line of text, and not further blocks. */
export function holdsText(node: Nodes): boolean {
  if (node.type !== 'tableCell') return types.has(node.type)
  return (node.children[0] as Nodes | undefined)?.type !== 'snekCellBlocks'
}

/** Whether raw HTML shows something, and wraps no Markdown. */
export function standsAlone(html: string): boolean {
  const tags = tagsIn(html)
  const [first] = tags
  if (!first || first.isEnd || ['script', 'style', 'link', 'meta'].includes(first.name))
    return false
  const own = tags.filter(({name}) => name === first.name)
  return first.name === 'img' || own.filter(({isEnd}) => isEnd).length * 2 === own.length
}
