import {plainText, sum} from '@snekdown/model'
import type {Table} from 'mdast'

/** A cell of more characters than this gets very tall in a narrow column. */
const longCell = 150
/** So does one of more than four lines. Across the page, they hold so many characters. */
const fourLines = 320
/** Such a share of a page holds one or two words in a line. */
const narrow = 0.2

/**
 * The widths of a table's source often follow its addresses or an editor's layout. They are dropped
 * where a column of long cells would get far less than its share of the text.
 */
export function dropMisleadingWidths(table: Table): void {
  const {widths = [], children: rows} = table
  const columns = widths.map((_, at) =>
    rows.map(({children}) => plainText(children[at]?.children ?? []).length)
  )
  const whole = sum(columns.map((lengths) => sum(lengths)))
  const isStarved = (lengths: number[], at: number): boolean => {
    const width = widths[at] ?? 1
    const least = ((width < narrow ? 1 : 0.6) * sum(lengths)) / whole
    return width < least && lengths.some((length) => length > Math.min(longCell, width * fourLines))
  }
  // Equal widths come from `|---|---|`, which asks for nothing.
  const longest = columns.map((lengths) => lengths.reduce((most, one) => Math.max(most, one), 0))
  const isLopsided = new Set(widths).size === 1 && Math.max(...longest) > 2 * Math.min(...longest)
  if (isLopsided || columns.some(isStarved)) delete table.widths
}
