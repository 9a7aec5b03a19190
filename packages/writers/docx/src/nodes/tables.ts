import {
  blocksIn,
  type DecimalParts,
  decimalColumns,
  gridOf,
  idOf,
  plainText,
  shownText,
  sum
} from '@snekdown/model'
import {columnShares, columnSizes, measurable} from '@snekdown/prepare'
import type {Table, TableCell} from 'mdast'
import {blocksOf, type Context, formatted, inCell, paragraph, runsOf} from '../context.ts'
import {anchored, type Block, type Paragraph} from '../markup/blocks.ts'
import {type GridCell, type GridRow, grid} from '../markup/grid.ts'
import {twips} from '../markup/paragraphs.ts'
import {styles} from '../parts/style-list.ts'
import {cellPadding} from '../parts/styles.ts'
import {sizeOf} from './images.ts'
import {customStyleOf} from './inline.ts'

/** In ems. It is on the wide side, since the reader's font is unknown. */
const letterWidth = 0.52
const lineHeight = 1.25
/** The padding of a column, in letters. */
const columnGap = 2
/** Text shrinks until the longest words fit, but no further than this. */
const leastScale = 0.55
const crampedScale = 0.85
/** A table that takes up to this share of a page is not split. */
const shortTable = 0.8

export function table(node: Table, outer: Context): Block[] {
  const cells = gridOf(node)
  if (!cells[0]?.length) return []
  const {headRows = 1} = node
  const measured = withSizes(node, outer)
  const {widths, size} = measure(measured, outer)
  const letter = twips(size) * letterWidth
  const widthOf = (column: number, span = 1): number =>
    sum(widths.slice(column, column + span)) - 2 * cellPadding
  const heights = gridOf(measured).map((row) => {
    const lines = row.map(
      (cell, column) => (plainText(cell).length * letter) / widthOf(column, cell.colSpan)
    )
    return twips(size * lineHeight * Math.max(1, Math.ceil(Math.max(...lines))) + 5)
  })
  const isShort = sum(heights) <= outer.height * shortTable
  const decimals = decimalColumns(node)
  const stops = decimals.map(
    (parts, column) => parts && decimalStop([...parts.values()], widthOf(column), letter)
  )
  /** By column: the cell that spans down into it, and its last row. */
  const spanning = new Map<number, {span: number; last: number}>()

  const rows = cells.map((row, index): GridRow => {
    const isHead = index < headRows
    const isLast = index === cells.length - 1
    const keeps = isHead || (isLast ? outer.isCaptioned : isShort) || false
    const written = row.flatMap((cell, column): GridCell | GridCell[] => {
      const above = spanning.get(column)
      const {colSpan: span = 1, rowSpan = 1} = cell
      const rule = ruleBelow(index, headRows, span)
      if (cell.covered) {
        if (!above || above.last < index) return []
        const blocks = [{...paragraph([], {...outer, indent: 0, keeps}, styles.cell)}]
        return {blocks, span: above.span, merge: 'continue', rule}
      }
      spanning.set(column, {span, last: index + rowSpan - 1})
      const number = decimals[column]?.get(cell)
      const shown = number ? {...cell, children: [...number.whole, ...number.fraction]} : cell
      const blocks = contentOf(shown, number && stops[column], {
        ...outer,
        ...inCell(widthOf(column, span)),
        style: styles.cell,
        format: {...outer.format, ...(size !== outer.size && {size}), ...(isHead && {bold: true})},
        size,
        align: cell.align ?? node.align?.[column] ?? undefined,
        keeps,
        isCaptioned: false
      })
      const endsHead = ruleBelow(index + rowSpan - 1, headRows, span)
      return {
        blocks,
        span,
        merge: rowSpan > 1 ? 'restart' : undefined,
        vertical: isHead ? 'bottom' : undefined,
        rule: endsHead
      }
    })
    return {
      cells: written,
      isHead,
      maySplit: (heights[index] ?? 0) > outer.height / 4 || row.some(blocksIn)
    }
  })

  const isHeadBlank = cells
    .slice(0, headRows)
    .every((row) => row.every((cell) => cell.children.length === 0))
  const shown = isHeadBlank && rows.length > headRows ? rows.slice(headRows) : rows
  const name = customStyleOf(node)
  return [grid({widths, rows: shown, style: name ? {name, kind: 'table'} : styles.table}, outer)]
}

/** Whether its text would have to shrink much for the longest words to fit. */
export function isCramped(node: Table, context: Context): boolean {
  return measure(withSizes(node, context), context).size < context.size * crampedScale
}

function withSizes(node: Table, context: Context): Table {
  return measurable(node, (image) => {
    const file = context.document.imageOf(image)
    const [width] = file ? sizeOf(file, image.type === 'snekDrawing' ? {} : image, context) : [0]
    return width / (context.size * letterWidth)
  })
}

/** A line ends the head, and a thinner one stands under a head of several columns. */
function ruleBelow(row: number, headRows: number, span: number): number | undefined {
  if (row === headRows - 1) return 4
  return row < headRows && span > 1 ? 2 : undefined
}

/** The widths of the columns in twips, and the size of the text in points. */
function measure(node: Table, {width, indent, size}: Context): {widths: number[]; size: number} {
  const room = width - indent
  const columns = columnSizes(node)
  const least = sum(columns.map((column) => column.least + columnGap)) * twips(size) * letterWidth
  const fitted = least > room ? Math.floor(2 * size * Math.max(room / least, leastScale)) / 2 : size
  const letter = twips(fitted) * letterWidth
  const widths =
    columnShares(node, room / letter)?.map((share) => share * room) ??
    columns.map(({most}) => (Math.max(most, 1) + columnGap) * letter)
  return {widths: widths.map((each) => Math.max(Math.round(each), 3 * cellPadding)), size: fitted}
}

/** Where the marks stand, so that the numbers together are centred. */
function decimalStop(numbers: readonly DecimalParts[], width: number, letter: number): number {
  const longest = (part: keyof DecimalParts): number =>
    numbers.reduce((most, number) => Math.max(most, shownText(number[part]).length), 0)
  return Math.round((width + (longest('whole') - longest('fraction')) * letter) / 2)
}

function contentOf(cell: TableCell, stop: number | undefined, context: Context): Block[] {
  const blocks = blocksIn(cell)
  const anchor = context.bookmarks.anchor(idOf(cell))
  if (blocks) return anchored(anchor, blocksOf(blocks, context))
  const line = (inner: Context): Paragraph =>
    paragraph([...anchor, ...runsOf(cell.children, inner)], inner)
  if (stop === undefined) return [line(context)]
  // A number runs from left to right in any script.
  const inner = {...formatted(context, {rightToLeft: false}), rightToLeft: false, align: undefined}
  // In a cell, text moves to a decimal tab stop without a tab.
  return [{...line(inner), tabs: [{side: 'decimal', at: stop}]}]
}
