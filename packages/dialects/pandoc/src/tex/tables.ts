// `tabular` and its kin, with cells that span others.
import type {AlignType, PhrasingContent, RootContent, Table, TableCell} from 'mdast'
import {type Call, type Piece, piecesOf, valueIn} from './call.ts'
import {contentOf, type FloatContext, isBlank, isCall, isHead} from './content.ts'

/** `S` is siunitx's column of numbers. */
const alignments: Record<string, AlignType> = {l: 'left', c: 'center', r: 'right', S: 'center'}
const widestSpan = 64
/** A rule further down parts groups of rows. */
const tallestHead = 3

export function tableFor({name, groups, body: typed = ''}: Call, context: FloatContext): Table {
  const body = typed
    .replace(/(?<=\\cmidrule(?:\[[^\]]*\])?)\([^()]*\)/g, '')
    // Such a line of `tabbing` only sets the stops.
    .replace(/^.*\\kill\b/gm, '')
  const pieces = contentOf(body).filter((piece) => !isHead(piece))
  const rows = rowsOf(withoutRepeats(pieces))
    .filter((row) => !row.flat().every(isBlank))
    .map((row) => row.flatMap((cell) => cellsFor(cell, context)))
  const width = rows.reduce((most, {length}) => Math.max(most, length), 0)
  for (const cells of rows)
    while (cells.length < width) cells.push({type: 'tableCell', children: []})
  const headRows = name === 'tabbing' ? 0 : headRowsOf(body, rows.length)
  spanRows(rows.slice(0, headRows))
  spanRows(rows.slice(headRows))

  const letters = lettersOf(valueIn(groups.at(-1), 'colspec') ?? groups.at(-1) ?? '')
  const columns = Array.from({length: width}, (_, at) => letters[at] ?? '')
  return {
    type: 'table',
    align: columns.map((letter) => alignments[letter] ?? null),
    ...(headRows !== 1 && {headRows}),
    ...(columns.includes('S') && {decimalMarks: columns.map((one) => (one === 'S' ? '.' : null))}),
    children: rows.map((cells) => ({type: 'tableRow', children: cells})),
    position: context.place.position
  }
}

/** The letters of the columns in `@{}l*{2}{r}p{3cm}`. */
function lettersOf(specification: string): string[] {
  const repeated = specification.replace(/\*\{(\d\d?)\}\{([^{}]*)\}/g, (_, count, columns) =>
    columns.repeat(Number(count))
  )
  const texts = piecesOf(repeated.replace(/\[[^\]]*\]/g, '')).map((piece) =>
    piece.type === 'text' ? piece.value : ''
  )
  return texts.join('').match(/[a-z]/gi) ?? []
}

/** The head is the rows above the first rule that crosses the whole table. */
function headRowsOf(body: string, rowCount: number): number {
  let count = 0
  for (const row of rowsOf(piecesOf(body))) {
    const pieces = row.flat()
    if (
      count > 0 &&
      pieces.some((piece) => isCall(piece, /^(?:hline|(?:top|mid)rule|end(?:first)?head)$/))
    ) {
      return count === 1 || count < rowCount ? count : 0
    }
    const hasContent = contentOf(pieces).some((piece) => !isBlank(piece) && !isHead(piece))
    if (hasContent && ++count > tallestHead) break
  }
  return 0
}

/** A `longtable` also has a head and a foot for the pages that it goes on over. */
function withoutRepeats(pieces: Piece[]): Piece[] {
  const isEnd = (piece: Piece): boolean => isCall(piece, /^end(?:firsthead|head|foot|lastfoot)$/)
  const [first, last] = [pieces.findIndex(isEnd), pieces.findLastIndex(isEnd)]
  return first < 0 ? pieces : [...pieces.slice(0, first), ...pieces.slice(last + 1)]
}

function rowsOf(pieces: Piece[]): Piece[][][] {
  const rows: Piece[][][] = [[[]]]
  for (const piece of pieces) {
    if (piece.type === 'row') rows.push([[]])
    else if (piece.type === 'cell') rows.at(-1)?.push([])
    else rows.at(-1)?.at(-1)?.push(piece)
  }
  return rows
}

/** A cell, and the places that it covers in its row. Its `rowSpan` is still as typed. */
function cellsFor(pieces: Piece[], {nodesOf, blocksOf}: FloatContext): TableCell[] {
  const across = pieces.find((piece) => isCall(piece, /^multicolumn$/))
  const inner = across ? contentOf(across.groups.at(-1) ?? '') : pieces
  const down = inner.find((piece) => isCall(piece, /^multirow$/))
  // A table inside a cell is the usual way to break its lines.
  const lines = (down ? contentOf(down.groups.at(-1) ?? '') : inner).flatMap((piece) =>
    isCall(piece, /^tabular$/) ? contentOf(piece.body ?? '') : piece
  )
  const children = lines.some((piece) => isCall(piece, /^(?:itemize|enumerate)$/))
    ? ([{type: 'snekCellBlocks', children: blocksOf(lines)}] as RootContent[] as PhrasingContent[])
    : nodesOf(lines)
  const [first, last] = [children[0], children.at(-1)]
  if (first?.type === 'text') first.value = first.value.trimStart()
  if (last?.type === 'text') last.value = last.value.trimEnd()

  const colSpan = Math.max(Math.min(Math.trunc(Number(across?.groups[0])) || 1, widestSpan), 1)
  const rowSpan = Math.trunc(Number(down?.groups[0]))
  const align = alignments[lettersOf(across?.groups[1] ?? '')[0] ?? '']
  const cell: TableCell = {
    type: 'tableCell',
    ...(colSpan > 1 && {colSpan}),
    ...(rowSpan ? {rowSpan} : {}),
    ...(align && {align}),
    children: children.filter((node) => node.type !== 'text' || node.value !== '')
  }
  return [cell, ...Array.from({length: colSpan - 1}, covered)]
}

/** `\multirow` covers the empty cells below it, or with a negative count those above. */
function spanRows(rows: TableCell[][]): void {
  const typed = rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (cell.rowSpan ? {cell, row, column} : []))
  )
  const taken = new Set<TableCell>(typed.map(({cell}) => cell))
  for (const {cell, row, column} of typed) {
    const {rowSpan: wanted = 1, colSpan = 1} = cell
    const step = Math.sign(wanted)
    const isFree = (at: number): boolean => {
      const places = rows[at]?.slice(column, column + colSpan) ?? []
      const isEmpty = places.every((place) => place.children.length === 0 && !taken.has(place))
      return (
        isEmpty &&
        places[0] !== undefined &&
        !places[0].covered &&
        (places[0].colSpan ?? 1) <= colSpan
      )
    }
    let count = 1
    while (count < Math.abs(wanted) && isFree(row + step * count)) count++
    const top = Math.min(row, row + step * (count - 1))
    for (const cells of rows.slice(top, top + count)) {
      cells.splice(column, colSpan, ...Array.from({length: colSpan}, covered))
    }
    rows[top]?.splice(column, 1, {...cell, rowSpan: count > 1 ? count : undefined})
  }
}

function covered(): TableCell {
  return {type: 'tableCell', covered: true, children: []}
}
