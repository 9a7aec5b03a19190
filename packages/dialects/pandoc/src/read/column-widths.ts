import {plainText, sum} from '@snekdown/model'
import type {Table} from 'mdast'

/** In characters. */
const pageWidth = 80
/** A cell of more characters than this gets very tall in a narrow column. */
const longCell = 150
/** Such a share of a page holds one or two words in a line. */
const narrow = 0.2

/**
 * The widths of a table's source often follow its head, its addresses or an editor's layout. They
 * are dropped where a column of long cells would get far less than its share of the text, or where
 * a column would take twice the lines of one that is no narrower.
 */
export function dropMisleadingWidths(table: Table): void {
  const columns = (table.widths ?? []).map((width, at) => {
    const lengths = table.children.map(
      ({children}) => plainText(children[at]?.children ?? []).length
    )
    const longest = lengths.reduce((most, length) => Math.max(most, length), 0)
    return {width, longest, text: sum(lengths), lines: longest / (width * pageWidth)}
  })
  const whole = sum(columns.map(({text}) => text))
  const isMisleading = columns.some(({width, longest, text, lines}) => {
    const least = ((width < narrow ? 1 : 0.6) * text) / whole
    if (width < least && longest > longCell) return true
    return lines > 1.5 && columns.some((other) => other.width >= width && other.lines < lines / 2)
  })
  if (isMisleading) delete table.widths
}
