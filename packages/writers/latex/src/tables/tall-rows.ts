// LaTeX cannot break a row across pages, so a tall one becomes several.
import {isParent} from '@snekdown/model'
import type {RootContent, TableCell} from 'mdast'
import type {Context} from '../context.ts'
import {heightOf} from '../measure.ts'
import {cellContext, type Grid} from './grid.ts'

/** As shares of a page. */
const tallestRow = 0.7
const tallestPiece = 0.3

/** What can be cut in two and still read as one. */
const divisible =
  /^(?:tableCell|snekCellBlocks|paragraph|list|listItem|blockquote|snekGroup|emphasis|strong)$/

export function cutRow(cells: TableCell[], grid: Grid, context: Context): TableCell[][] {
  const pieces = cells.map((cell, at) => {
    const inner = cellContext(grid, cell, at, context)
    return heightOf(cell, inner) > context.height * tallestRow ? cut(cell, inner) : [cell]
  })
  const length = Math.max(...pieces.map((all) => all.length))
  return Array.from({length}, (_, row) =>
    cells.map((cell, at) => pieces[at]?.[row] ?? {...cell, children: []})
  )
}

function cut<Node extends RootContent>(node: Node, context: Context): Node[] {
  const limit = context.height * tallestPiece
  if (heightOf(node, context) <= limit) return [node]
  if (node.type === 'text') return node.value.split(/(?<=\s)/).map((value) => ({...node, value}))
  if (node.type === 'code')
    return (node.value.match(/(?:.*\n){0,9}.+/g) ?? []).map((value) => ({...node, value}))
  if (!isParent(node) || !divisible.test(node.type)) return [node]

  const pieces: RootContent[][] = []
  let height = Infinity
  for (const part of node.children.flatMap((child: RootContent) => cut(child, context))) {
    const own = heightOf(part, context)
    height += own
    if (height > limit) {
      pieces.push([])
      height = own
    }
    pieces.at(-1)?.push(part)
  }
  let start = node.type === 'list' ? (node.start ?? 1) : 0
  return pieces.map((children) => {
    start += children.length
    return {...node, children, ...(node.type === 'list' && {start: start - children.length})}
  })
}
