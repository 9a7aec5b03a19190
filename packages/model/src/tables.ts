import type {BlockContent, PhrasingContent, RootContent, Table, TableCell} from 'mdast'

/** The cells of each row, one for each column. As in GFM, short rows are padded and long ones cut. */
export function gridOf({align, children: rows}: Table): TableCell[][] {
  const length = align?.length || (rows[0]?.children.length ?? 0)
  return rows.map(({children}) =>
    Array.from({length}, (_, column) => children[column] ?? {type: 'tableCell', children: []})
  )
}

export function hasSpans(table: Table): boolean {
  return table.children.some((row) => row.children.some(({covered}) => covered))
}

/** The blocks of a cell that holds more than a line of text. */
export function blocksIn({children}: TableCell): BlockContent[] | undefined {
  const first = children[0] as RootContent | undefined
  return first?.type === 'snekCellBlocks' ? first.children : undefined
}

/** Blocks as the children of a cell. A single paragraph gives its text. */
export function cellContent(blocks: BlockContent[]): PhrasingContent[] {
  const [first, second] = blocks
  if (!first) return []
  if (first.type === 'paragraph' && !second && !first.id && !first.centered) return first.children
  const holder: RootContent = {type: 'snekCellBlocks', children: blocks}
  return [holder] as RootContent[] as PhrasingContent[]
}

/**
 * Puts cells in their columns as HTML does, and fills the places that they span with covered cells.
 * A column in which no cell starts is dropped. No `rowSpan` may reach past the last row.
 */
export function placeCells(rows: readonly TableCell[][]): TableCell[][] {
  /** By column: the first row in which it is free. */
  const freeFrom: number[] = []
  const places = rows.flatMap((cells, row) => {
    const isTaken = (column: number): boolean => (freeFrom[column] ?? 0) > row
    let end = 0
    return cells.map((cell) => {
      while (isTaken(end)) end++
      const start = end
      do freeFrom[end++] = row + (cell.rowSpan ?? 1)
      while (end < start + (cell.colSpan ?? 1) && !isTaken(end))
      return {cell, row, start, end}
    })
  })

  const starts = [...new Set(places.map(({start}) => start))].sort((one, other) => one - other)
  const grid = rows.map(() => starts.map((): TableCell => ({type: 'tableCell', children: []})))
  for (const {cell, row, start, end} of places) {
    const [first, last] = [starts.indexOf(start), starts.findLastIndex((column) => column < end)]
    for (const cells of grid.slice(row, row + (cell.rowSpan ?? 1))) {
      for (let at = first; at <= last; at++) {
        cells[at] = {type: 'tableCell', covered: true, children: []}
      }
    }
    grid[row]?.splice(first, 1, {...cell, colSpan: last > first ? last - first + 1 : undefined})
  }
  return grid
}
