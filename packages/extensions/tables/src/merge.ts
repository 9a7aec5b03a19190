import type {Run, Source} from '@snekdown/core'
import {gridOf} from '@snekdown/model'
import type {Table, TableCell} from 'mdast'
import {rules} from './rules.ts'

/** A cell that others may join, and its top left corner. */
interface Owner {
  cell: TableCell
  row: number
  column: number
}

const notRectangle =
  'Merged cells must form a rectangle. Type `<` or `^` in each of its cells but the first'

/** Joins each cell of only `<` to the one on its left, and each of only `^` to the one above. */
export function mergeCells(run: Run, table: Table, source: Source): void {
  const grid = gridOf(table)
  const {headRows = 1} = table
  const owners = grid.map((): Owner[] => [])

  for (const [row, cells] of grid.entries()) {
    for (const [column, cell] of cells.entries()) {
      if (cell.covered) continue
      const mark = markIn(cell)
      const fault = mark && (mark === '<' ? joinLeft : joinAbove)(row, column)
      if (fault) {
        const reason = `This \`${mark}\` cannot merge. ${fault}`
        const [typed = cell] = cell.children
        const site = {source: run.origins.get(typed) ?? source, position: typed.position}
        run.report(rules['table-merge'], reason, site)
      }
      if (mark && !fault) cells[column] = {type: 'tableCell', covered: true, children: []}
      else claim({cell, row, column})
    }
  }
  table.children = table.children.map((row, index) => ({...row, children: grid[index] ?? []}))

  function claim(owner: Owner, fromRow = owner.row): void {
    const {cell, row, column} = owner
    for (const places of owners.slice(fromRow, row + (cell.rowSpan ?? 1))) {
      for (let at = column; at < column + (cell.colSpan ?? 1); at++) places[at] = owner
    }
  }

  function joinLeft(row: number, column: number): string | undefined {
    if (owners[row]?.[column]) return undefined
    const owner = owners[row]?.[column - 1]
    if (!owner) return 'No cell is to its left'
    if (owner.cell.rowSpan) return notRectangle
    owner.cell.colSpan = column - owner.column + 1
    claim(owner)
    return undefined
  }

  function joinAbove(row: number, column: number): string | undefined {
    if (owners[row]?.[column]) return undefined
    const owner = owners[row - 1]?.[column]
    if (!owner) return 'No cell is above it'
    if (row === headRows) {
      return `The cell above is in the head. If this row is too, add \`head=${row + 1}\``
    }
    const below = grid[row]?.slice(column, column + (owner.cell.colSpan ?? 1)) ?? []
    if (column !== owner.column || !below.every(markIn)) return notRectangle
    owner.cell.rowSpan = row - owner.row + 1
    claim(owner, row)
    return undefined
  }
}

/** In a typed table, a mark is a node of its own. In CSV and HTML it is text. */
function markIn({children: [only, more], colSpan, rowSpan}: TableCell): string | undefined {
  const isMark = only?.type === 'snekMergeMark' || only?.type === 'text'
  return isMark && !more && !colSpan && !rowSpan ? /^[<^]$/.exec(only.value.trim())?.[0] : undefined
}
