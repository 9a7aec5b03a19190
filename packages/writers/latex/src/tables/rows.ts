// The source of a table's columns and rows.
import {type DecimalParts, decimalColumns, plainText} from '@snekdown/model'
import type {TableCell} from 'mdast'
import type {Context} from '../context.ts'
import {inOneParagraph} from '../nodes/footnotes.ts'
import {guarded, lines, rounded} from '../syntax.ts'
import {cellContext, type Grid, letterOf, shareOf} from './grid.ts'
import {cutRow} from './tall-rows.ts'

export function columnsOf({columns, table}: Grid, context: Context): string {
  const decimals = decimalColumns(table)
  const types = columns.map(({align, share}, index) => {
    const numbers = [...(decimals[index]?.values() ?? [])]
    if (numbers.length === 0) return columnType(align, share, context)
    const widest = (part: keyof DecimalParts): string => {
      const all = numbers.map((number) => number[part])
      const [longest = []] = all.sort((a, b) => plainText(b).length - plainText(a).length)
      return context.write(longest, {copy: true, inLine: true})
    }
    context.preamble.define('decimal')
    return `>{\\decimalwidths{${widest('whole')}}{${widest('fraction')}}}${columnType(align, share, context)}`
  })
  context.preamble.use('array')
  context.preamble.use('booktabs')
  return `{${types.join(' ')}}`
}

function columnType(align: string, share: number | undefined, {preamble}: Context): string {
  if (!share) return align
  preamble.define('wrappingColumn')
  return `T{${align}}{${rounded(share)}}`
}

export function headOf(grid: Grid, context: Context): string {
  const rows = grid.head.map((cells, index) => {
    const isLast = index === grid.head.length - 1
    // A line under each cell that spans others.
    const rules = cells.map(({colSpan, rowSpan = 1}, at) =>
      colSpan && rowSpan === 1 ? `\\cmidrule(lr){${at + 1}-${at + colSpan}}` : ''
    )
    const row = rowOf(cells, grid, context, inBold)
    return lines([row, isLast ? '\\midrule' : rules.join('')])
  })
  return lines(['\\toprule', ...rows])
}

/** `start` goes into the first cell. */
export function rowsOf(grid: Grid, context: Context, start = ''): string {
  const decimals = decimalColumns(grid.table)
  const rows = context.boxed
    ? grid.body
    : grid.body.flatMap((cells) => cutRow(cells, grid, context))
  return lines(
    rows.map((cells, row) =>
      rowOf(cells, grid, context, (text, at) => (row + at === 0 ? start + text : text), decimals)
    )
  )
}

function rowOf(
  cells: TableCell[],
  grid: Grid,
  context: Context,
  finish: (text: string, column: number) => string,
  decimals: ReturnType<typeof decimalColumns> = []
): string {
  let end = 0
  const written = cells.flatMap((cell, at) => {
    if (at < end) return []
    const {colSpan = 1, rowSpan = 1} = cell
    end = at + colSpan
    const inner = cellContext(grid, cell, at, context)
    const number = decimals[at]?.get(cell)
    const text = number
      ? `${inner.labels.anchor(cell)}\\decimal{${inner.write(number.whole)}}{${inner.write(number.fraction)}}`
      : inner.write([cell])
    const share = shareOf(grid.columns, cell, at)
    // A cell whose text wraps fills only its first row, or it would print over those below.
    const isTall = rowSpan > 1 && !share
    if (isTall) context.preamble.use('multirow')
    const finished = finish(text, at)
    const content = isTall ? `\\multirow{${rowSpan}}{*}{${finished}}` : finished
    const own = grid.columns[at]?.align ?? 'l'
    const align = letterOf(cell.align) ?? own
    if (colSpan === 1 && align === own) return content
    const spanned = inOneParagraph(content, {inArgument: true})
    return `\\multicolumn{${colSpan}}{${columnType(align, share, context)}}{${spanned}}`
  })
  return `${guarded(written.join(' & ').replace(/^\(/, '{}('))} \\\\`
}

function inBold(text: string): string {
  return text.includes('\n') ? `{\\bfseries ${text}}` : text && `\\textbf{${text}}`
}
