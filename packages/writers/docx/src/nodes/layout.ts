import type {LayoutCell} from '@snekdown/model'
import {sum} from '@snekdown/model'
import type {BlockContent} from 'mdast'
import {type Context, inCell} from '../context.ts'
import type {Block} from '../markup/blocks.ts'
import {type GridCell, grid} from '../markup/grid.ts'

/** Rows of blocks as one table without lines, which has a column for each edge of any row. */
export function sideBySide(
  layout: LayoutCell[][],
  context: Context,
  write: (block: BlockContent, inner: Context) => Block[],
  vertical?: GridCell['vertical']
): Block {
  const width = Math.round(context.width - context.indent)
  const edgesOf = (row: LayoutCell[]): number[] =>
    row.map((_, at) => Math.round(width * sum(row.slice(0, at + 1).map(({share}) => share))))
  const edges = [...new Set([0, width, ...layout.flatMap(edgesOf)])].sort((a, b) => a - b)
  const rows = layout.map((row) => {
    const ends = edgesOf(row).map((edge) => edges.indexOf(edge))
    const cells: GridCell[] = row.map(({block, share}, at) => ({
      blocks: write(block, {...context, ...inCell(width * share * 0.96)}),
      span: (ends[at] ?? 0) - (ends[at - 1] ?? 0),
      vertical
    }))
    const rest = edges.length - 1 - (ends.at(-1) ?? 0)
    return {cells: rest > 0 ? [...cells, {blocks: [], span: rest}] : cells, maySplit: !vertical}
  })
  const widths = edges.slice(1).map((edge, at) => edge - (edges[at] ?? 0))
  return grid({widths, rows}, context)
}
