import {placeCells} from '@snekdown/model'
import type {Nodes, Table, TableCell} from 'mdast'
import {type Mark, markedBlock} from './flow.ts'
import type {Loss} from './siblings.ts'
import {alignmentOf, hasUnreadCss, marksOf, styleOf, unreadCss} from './styles.ts'

const bold: Mark = (children) => ({type: 'strong', children})

/** Applies the attributes of a table that was typed as HTML. An empty one is dropped. */
export function styleTable(table: Table, lose: Loss): Table[] {
  if (!table.data?.hName) return [table]
  const {headRows = 1, children: rows} = table
  const marksFor = (node: Nodes | undefined): Mark[] => {
    const style = styleOf(node?.data?.hProperties)
    if (hasUnreadCss(style)) lose(unreadCss, table)
    return marksOf(style)
  }
  const tableMarks = marksFor(table)

  // Hidden rows and cells have gone, so the others are placed again.
  const shown = rows.map(({children}, row) =>
    children
      .filter(({covered}) => !covered)
      .map((cell) => ({...cell, rowSpan: Math.min(cell.rowSpan ?? 1, rows.length - row)}))
  )
  const grid = placeCells(shown).map((cells, row) => {
    const outerMarks = [...marksFor(rows[row]), ...tableMarks]
    return cells.map((cell): TableCell => {
      const isRowHeader = cell.data?.hName === 'th' && row >= headRows
      const marks = [...(isRowHeader ? [bold] : []), ...marksFor(cell), ...outerMarks]
      const align =
        alignmentOf(cell.data?.hProperties) ??
        alignmentOf(rows[row]?.data?.hProperties) ??
        (cell.colSpan && row < headRows ? 'center' : undefined)
      return {...marks.reduce(markedBlock, cell), align}
    })
  })
  // Some formats align only whole columns.
  const align = (grid[0] ?? []).map((_, column) => {
    const cells = grid.slice(headRows).flatMap((row) => row[column] ?? [])
    const sides = new Set(
      cells.filter(({covered, colSpan}) => !covered && !colSpan).map((cell) => cell.align)
    )
    return (sides.size === 1 && [...sides][0]) || null
  })
  const children = rows.map((row, index) => ({...row, children: grid[index] ?? []}))
  return align.length > 0 ? [{...table, align, children}] : []
}
