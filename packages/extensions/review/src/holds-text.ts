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
