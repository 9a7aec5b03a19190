// The sizes of a table's columns and rows.
import {gridOf, sum} from '@snekdown/model'
import {columnShares, columnSizes, measurable} from '@snekdown/prepare'
import type {Table, TableCell} from 'mdast'
import type {Context} from '../context.ts'
import {characterWidth, heightOf, holds, isImage, sizeOf} from '../measure.ts'

export interface Column {
  align: 'l' | 'c' | 'r'
  /** Its share of the line. Without one, it is as wide as its text, which does not wrap. */
  share: number | undefined
}

/** Heights are estimates, in points. */
export interface Grid {
  table: Table
  columns: Column[]
  head: TableCell[][]
  body: TableCell[][]
  /** By how much its text shrinks, so that the longest words fit. */
  scale: number
  height: number
  headHeight: number
}

/** The space between two columns, in characters. */
const columnGap = 2
/** Heads are bold, and cells have more capitals than prose has. */
const boldness = 1.1
const leastScale = 0.3

export function gridFor(table: Table, context: Context): Grid {
  const measured = measurable(
    table,
    (image) => (sizeOf(image, context)?.width ?? 0) / (context.fontSize * characterWidth)
  )
  const room = context.room / (context.fontSize * characterWidth * boldness)
  const least = sum(columnSizes(measured).map((size) => size.least + columnGap))
  // The letters of a smaller font are wider for their size.
  const scale = Math.max(Math.min(1, (room / least) ** 1.2), leastScale)
  const needsWidths = holds(table, (node) => isImage(node) || node.type === 'break')
  const shares = columnShares(measured, room, needsWidths || scale < 1)
  const rows = gridOf(table)
  const columns = (rows[0] ?? []).map((_, index) => ({
    align: letterOf(table.align?.[index]) ?? 'l',
    share: shares?.[index]
  }))
  const heights = rows.map((cells) =>
    cells.reduce((most, cell, at) => {
      const inner = cellContext({columns, scale}, cell, at, context)
      return Math.max(most, heightOf(cell, inner) + inner.fontSize * context.layout.leading)
    }, 0)
  )
  const {headRows = 1} = table
  const head = rows.slice(0, headRows)
  return {
    table,
    columns,
    head: head.flat().some(({children}) => children.length > 0) ? head : [],
    body: rows.slice(headRows),
    scale,
    height: sum(heights),
    headHeight: sum(heights.slice(0, headRows))
  }
}

export function letterOf(align: string | null | undefined): Column['align'] | undefined {
  return ({left: 'l', center: 'c', right: 'r'} as const)[align ?? '']
}

/** The share of the line that a cell has, if its text wraps. */
export function shareOf(columns: Column[], {colSpan = 1}: TableCell, at: number): number {
  return sum(columns.slice(at, at + colSpan).map(({share = 0}) => share))
}

export function cellContext(
  {columns, scale}: Pick<Grid, 'columns' | 'scale'>,
  cell: TableCell,
  at: number,
  context: Context
): Context {
  const share = shareOf(columns, cell, at)
  const fontSize = context.fontSize * scale
  const room = share ? Math.max(context.room * share - fontSize, fontSize) : Infinity
  return context.within({
    nested: true,
    boxed: true,
    inCell: true,
    inLine: !share,
    room,
    fontSize,
    figure: context.figure
  })
}
