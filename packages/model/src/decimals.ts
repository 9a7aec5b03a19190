// Numbers that line up at their decimal marks.
import type {PhrasingContent, Table, TableCell} from 'mdast'
import {plainText} from './content.ts'
import {withNumberAsText} from './leading-number.ts'
import {blocksIn} from './tables.ts'

/** A cell's content before its decimal mark, and from the mark on. Either may be empty. */
export interface DecimalParts {
  whole: PhrasingContent[]
  fraction: PhrasingContent[]
}

/** A sign, a relation or a currency, and then the digits before the mark, grouped or not. */
const wholePart = {
  '.': /^[^\p{L}\d.]{0,4}(?:\d+(?:[,'’\s]\d{3}(?!\d))*|(?=\.\d))/u,
  ',': /^[^\p{L}\d,]{0,4}(?:\d+(?:[.'’\s]\d{3}(?!\d))*|(?=,\d))/u
}
/** A longer cell is text that happens to start with a number. */
const longestNumber = 30

/**
 * For each column that has a decimal mark, the parts of those cells of the body that start with a
 * number. A whole number ends where its mark would be. Other cells follow the column's `align`.
 */
export function decimalColumns(table: Table): (Map<TableCell, DecimalParts> | undefined)[] {
  const body = table.children.slice(table.headRows ?? 1)
  return (table.decimalMarks ?? []).map((mark, column) => {
    if (!mark) return undefined
    const parts = new Map<TableCell, DecimalParts>()
    for (const cell of body.flatMap(({children}) => children[column] ?? [])) {
      if (cell.colSpan || cell.align || blocksIn(cell)) continue
      const content = withNumberAsText(cell.children)
      const typed = plainText(content)
      const whole = typed.length <= longestNumber && wholePart[mark].exec(typed)
      if (whole) parts.set(cell, splitAt(content, whole[0].length))
    }
    return parts
  })
}

/**
 * For formats that align only whole cells: decimal columns stand to the right, and spaces as wide as
 * digits fill up the shorter fractions.
 */
export function withPaddedDecimals(table: Table): Table {
  const columns = decimalColumns(table)
  if (columns.length === 0) return table
  const longest = columns.map((parts) =>
    Array.from(parts?.values() ?? [], ({fraction}) => shownText(fraction)).reduce(
      (most, fraction) => (fraction.length > most.length ? fraction : most),
      ''
    )
  )
  const padded = (cell: TableCell, column: number): TableCell => {
    const parts = columns[column]?.get(cell)
    const missing = parts && longest[column]?.slice(shownText(parts.fraction).length)
    if (!missing) return cell
    const spaces = missing.replace(/./g, (lacking) => (/[.,]/.test(lacking) ? '\u2008' : '\u2007'))
    return {...cell, children: [...cell.children, {type: 'text', value: spaces}]}
  }
  return {
    ...table,
    decimalMarks: undefined,
    align: table.align?.map((side, column) => (columns[column] ? 'right' : side)),
    children: table.children.map((row) => ({...row, children: row.children.map(padded)}))
  }
}

/** For the width of a part of a number. A command in a formula is about one sign wide. */
export function shownText(part: readonly PhrasingContent[]): string {
  return plainText(part).replace(/\\[a-z]+ ?|[{}^_]/gi, (typed) => (typed.length > 1 ? '×' : ''))
}

/** Only text and the spans around it are cut. A formula stays whole, before the mark. */
function splitAt(nodes: readonly PhrasingContent[], offset: number): DecimalParts {
  const parts: DecimalParts = {whole: [], fraction: []}
  let left = offset
  for (const node of nodes) {
    const {length} = plainText(node)
    if (left <= 0) parts.fraction.push(node)
    else if (left >= length) parts.whole.push(node)
    else if (node.type === 'text') {
      parts.whole.push({...node, value: node.value.slice(0, left)})
      parts.fraction.push({type: 'text', value: node.value.slice(left)})
    } else if ('children' in node && node.children) {
      const {whole, fraction} = splitAt(node.children, left)
      parts.whole.push({...node, children: whole} as PhrasingContent)
      parts.fraction.push({...node, id: undefined, children: fraction} as PhrasingContent)
    } else parts.whole.push(node)
    left -= length
  }
  return parts
}
