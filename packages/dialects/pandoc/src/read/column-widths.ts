import {plainText, sum} from '@snekdown/model'
import type {Table} from 'mdast'

/** A cell of more characters than this gets very tall in a narrow column. */
const longCell = 150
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
    return width < least && lengths.some((length) => length > longCell)
  }
  if (columns.some(isStarved)) delete table.widths
}
