import type {BlockContent} from 'mdast'
import type {SnekFigure} from './blocks.ts'
import type {SnekGroup} from './markup.ts'
import {sum} from './sum.ts'

export interface LayoutCell {
  block: BlockContent
  /** Of the width. The shares of a full row add up to 1. */
  share: number
}

/** The content of a figure or a group, row by row, if it has a layout. The last row repeats. */
export function layoutRows(node: SnekFigure | SnekGroup): LayoutCell[][] | undefined {
  const columns = node.type === 'snekFigure' ? (node.columns ?? 1) : 1
  const layout = node.layout ?? (columns > 1 ? [Array<number>(columns).fill(1)] : undefined)
  if (!layout) return undefined

  const children: SnekFigure['children'] = node.children
  const blocks = children.filter(
    (child): child is BlockContent => child.type !== 'snekCaption' && child.type !== 'snekNotes'
  )
  const rows: LayoutCell[][] = []
  while (blocks.length > 0) {
    const widths = layout[rows.length] ?? layout.at(-1) ?? [1]
    const whole = sum(widths)
    const row = blocks.splice(0, widths.length)
    rows.push(row.map((block, at) => ({block, share: (widths[at] ?? whole) / whole})))
  }
  return rows
}
