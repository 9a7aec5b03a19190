import {
  blocksIn,
  type DecimalParts,
  decimalColumns,
  gridOf,
  hasSpans,
  plainText,
  type SnekFigure,
  type SnekNotes
} from '@snekdown/model'
import {type ColumnSize, columnSizes, type Piece} from '@snekdown/prepare'
import type {Table, TableCell} from 'mdast'
import {anchorFor, type Context, type Handlers} from '../context.ts'
import {rounded} from '../css.ts'
import {array, markup, named, tallCall} from '../syntax.ts'
import {isLong} from '../table-plan.ts'

/** The space between two columns, in characters. */
const columnGap = 2
/** A table whose text would shrink below this factor is split. */
const leastScale = 0.55
/** The parts of a split table are about this many lines of text wide, before they shrink. */
const partWidth = 1.1
/** A row stays on one page unless a cell has more characters than this, or spans more rows. */
const unbroken = {length: 250, rows: 8}

interface Column extends ColumnSize {
  index: number
  /** Whether an earlier part of the table has shown it. */
  isRepeated?: boolean
}

export const tables = {
  snekNotes: notesSource,
  table: (node, context) => tableSource(node, context)
} satisfies Handlers

function notesSource({children}: SnekNotes, context: Context): string {
  return `#notes[${context.write(children, {nested: true})}]`
}

/** As all the content of `figure`, a table also has that one's notes, and its label on later pages. */
export function tableSource(node: Table, context: Context, figure?: SnekFigure): string {
  const grid = gridOf(node)
  const {headRows = 1} = node
  const all = columnSizes(node).map((size, index): Column => ({...size, index}))
  if (all.length === 0) return ''
  const isHeadBlank = grid
    .slice(0, headRows)
    .flat()
    .every(({children}) => children.length === 0)
  const parts = hasSpans(node) ? [all] : legibleParts(all, context.sheet.columns)
  const decimals = decimalColumns(node)
  const notes = figure?.children.find((child) => child.type === 'snekNotes')
  const continued =
    figure?.label &&
    `#strong[${markup(figure.label)}] ${markup(context.document.label('continued'))}`

  const written = parts.map((columns) => {
    const rows = grid.map((row) =>
      columns
        .map(({index, isRepeated}) => cellSource(row[index], decimals[index], context, isRepeated))
        .join(', ')
    )
    const head = rows.splice(0, headRows).join(', ')
    const options = named({
      aligns: array(columns.map(({index}) => node.align?.[index] ?? 'start')),
      narrowest: array(
        columns.map(
          ({widest}) =>
            `[${widest.map((piece) => pieceSource(piece, context)).join('#linebreak()')}]`
        )
      ),
      shares:
        node.widths?.length === columns.length &&
        array(node.widths.map((share) => String(rounded(share)))),
      breakable: figure && parts.length === 1 && 'true',
      long: isLong(node, context.sheet) && 'true',
      'whole-rows': grid.every((row) => row.every(isLow)) && 'true',
      continued: continued && `[${continued}]`,
      below: notes && columns === parts.at(-1) && `[${notesSource(notes, context)}]`,
      head: !isHeadBlank && head && `(${head},)`
    })
    return `#${tallCall('ruled-table', [...options, ...rows])}`
  })
  return written.join('\n')
}

function isLow(cell: TableCell): boolean {
  const {rowSpan = 1} = cell
  return rowSpan <= unbroken.rows && !blocksIn(cell) && plainText(cell).length <= unbroken.length
}

/** Columns that would shrink too far are set as several tables, which each repeat the first. */
function legibleParts(columns: Column[], room: number): Column[][] {
  const widthOf = ({least}: Column): number => least + columnGap
  const [first, ...rest] = columns
  const width = columns.reduce((sum, column) => sum + widthOf(column), 0)
  if (!first || rest.length < 4 || width * leastScale <= room) return [columns]
  const count = Math.ceil(width / (room * partWidth))
  const size = Math.max(2, Math.ceil(rest.length / count))
  return Array.from({length: Math.ceil(rest.length / size)}, (_, part) => [
    {...first, isRepeated: part > 0},
    ...rest.slice(part * size, (part + 1) * size)
  ])
}

function pieceSource({content, span}: Piece, context: Context): string {
  const source = context.write(content, {copy: true})
  return span > 1 ? `#box(scale(x: 100% / ${span}, reflow: true)[${source}])` : source
}

function cellSource(
  cell: TableCell | undefined,
  decimals: ReadonlyMap<TableCell, DecimalParts> | undefined,
  context: Context,
  copy = false
): string {
  if (!cell || cell.covered) return 'none'
  const {colSpan: colspan = 1, rowSpan: rowspan = 1, align, children} = cell
  const scope = copy ? {copy} : {nested: true}
  const parts = decimals?.get(cell)
  const anchor = copy ? '' : anchorFor(cell, context)
  const body = `[${anchor}${context.write(parts?.whole ?? children, scope)}]`
  // Typst would drop a plain space at the start.
  const fraction = parts && `[${context.write(parts.fraction, scope).replace(/^ /, '~')}]`
  if (colspan * rowspan === 1 && !align)
    return fraction ? `(${named({body, fraction}).join(', ')})` : body
  return `(${named({body, colspan, rowspan, align: align ?? 'auto', fraction}).join(', ')})`
}
