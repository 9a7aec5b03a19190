import {gridOf, hasSpans} from '@snekdown/model'
import {type ColumnSize, columnSizes, type Piece} from '@snekdown/prepare'
import type {TableCell} from 'mdast'
import {anchorFor, type Context, type Handlers} from '../context.ts'
import {rounded} from '../css.ts'
import {array, named, tallCall} from '../syntax.ts'

/** A table of up to this many rows stays on one page, if it is low enough. */
const shortTable = 15

/** The space between two columns, in characters. */
const columnGap = 2
/** A table whose text would shrink below this factor is split. */
const leastScale = 0.55
/** The parts of a split table are about this many lines of text wide, before they shrink. */
const partWidth = 1.1

interface Column extends ColumnSize {
  index: number
  /** Whether an earlier part of the table has shown it. */
  isRepeated?: boolean
}

export const tables = {
  snekNotes: ({children}, context) => `#notes[${context.write(children, {nested: true})}]`,

  table(node, context) {
    const grid = gridOf(node)
    const {headRows = 1} = node
    const all = columnSizes(node).map((size, index): Column => ({...size, index}))
    if (all.length === 0) return ''
    const isHeadBlank = grid
      .slice(0, headRows)
      .flat()
      .every(({children}) => children.length === 0)
    const parts = hasSpans(node) ? [all] : legibleParts(all, context.sheet.columns)

    const written = parts.map((columns) => {
      const rows = grid.map((row) =>
        columns.map(({index, isRepeated}) => cellSource(row[index], context, isRepeated)).join(', ')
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
        short: grid.length <= shortTable && 'true',
        head: !isHeadBlank && head && `(${head},)`
      })
      return `#${tallCall('ruled-table', [...options, ...rows])}`
    })
    return written.join('\n')
  }
} satisfies Handlers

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

function cellSource(cell: TableCell | undefined, context: Context, copy = false): string {
  if (!cell || cell.covered) return 'none'
  const {colSpan: colspan = 1, rowSpan: rowspan = 1, align, children} = cell
  const anchor = copy ? '' : anchorFor(cell, context)
  const body = `[${anchor}${context.write(children, copy ? {copy} : {nested: true})}]`
  if (colspan * rowspan === 1 && !align) return body
  return `(${named({body, colspan, rowspan, align: align ?? 'auto'}).join(', ')})`
}
