// Tables as raw XML around Pandoc's blocks. Pandoc keeps only one row of a head, and no row spans.
import {blocksIn, gridOf, type LayoutCell, sum, withPaddedDecimals} from '@snekdown/model'
import type {BlockContent, Table} from 'mdast'
import type {Block} from '../ast.ts'
import {sharesOf} from '../columns.ts'
import type {Converter} from '../convert/converter.ts'
import {paragraph} from '../nodes.ts'
import {raw, type StyleSheet} from './sheet.ts'
import {cellStyle} from './styles.ts'

export function table(typed: Table, converter: Converter, sheet: StyleSheet): Block[] {
  const node = withPaddedDecimals(typed)
  const {headRows = 1} = node
  const grid = gridOf(node)
  const rows = grid.map((cells, row) =>
    inRow(
      cells.flatMap((cell, column) => {
        if (cell.covered) return raw('<table:covered-table-cell/>')
        const {colSpan = 1, rowSpan = 1} = cell
        const end = row + rowSpan
        const below =
          end === grid.length ? 1 : end === headRows || (end < headRows && colSpan > 1) ? 0.5 : 0
        const rules = `fo:border-top="${rule(row === 0 ? 1 : 0)}" fo:border-bottom="${rule(below)}"`
        const look = sheet.automatic('table-cell', `fo:padding="3pt" ${rules}`)
        const blocks = blocksIn(cell)
        const content = converter.anchored(
          converter.takeId(cell),
          blocks ? converter.blocks(blocks) : paragraph(converter.inlines(cell.children))
        )
        const style = cellStyle(row < headRows, cell.align ?? node.align?.[column])
        return inCell(
          sheet.styled(style, content),
          `table:style-name="${look}" table:number-columns-spanned="${colSpan}" table:number-rows-spanned="${rowSpan}"`
        )
      })
    )
  )
  const head = rows.splice(0, Math.min(headRows, rows.length - 1)).flat()
  const repeated = head.length > 0 ? within('table:table-header-rows', '', head) : []
  return inTable(
    sharesOf(typed, converter.document),
    [...repeated, ...rows.flat()],
    converter,
    sheet
  )
}

/** A table without lines for each row. */
export function sideBySide(
  rows: LayoutCell[][],
  write: (block: BlockContent) => Block[],
  converter: Converter,
  sheet: StyleSheet
): Block[] {
  return rows.flatMap((row) => {
    const cells = row.flatMap(({block}) => inCell(write(block)))
    const whole = sheet.automatic('table-row', 'fo:keep-together="always"')
    const shares = row.map(({share}) => share)
    return inTable(shares, inRow(cells, `table:style-name="${whole}"`), converter, sheet)
  })
}

const rule = (points: number): string => (points ? `${points}pt solid #000000` : 'none')

function within(name: string, attributes: string, content: Block[]): Block[] {
  return [raw(`<${name} ${attributes}>`), ...content, raw(`</${name}>`)]
}

const inRow = (cells: Block[], attributes = ''): Block[] =>
  within('table:table-row', attributes, cells)
const inCell = (content: Block[], attributes = ''): Block[] =>
  within('table:table-cell', attributes, content)

function inTable(
  shares: number[],
  rows: Block[],
  converter: Converter,
  sheet: StyleSheet
): Block[] {
  if (shares.length === 0) return []
  const percent = Math.min(Math.ceil(100 * sum(shares)), 100)
  const look = sheet.automatic(
    'table',
    `style:rel-width="${percent}%" table:align="center" fo:margin-bottom="9pt"`
  )
  const columns = shares.map((share) => {
    const width = sheet.automatic(
      'table-column',
      `style:rel-column-width="${Math.ceil(share * 65_000)}*"`
    )
    return raw(`<table:table-column table:style-name="${width}"/>`)
  })
  const written = within('table:table', `table:style-name="${look}"`, [...columns, ...rows])
  if (!converter.isInside('list', 'footnoteReference')) return written

  // LibreOffice drops a table from a list or a footnote, unless it stands in a frame.
  const box = within('draw:text-box', 'fo:min-height="12pt"', written)
  const frame = 'draw:style-name="TableFrame" text:anchor-type="as-char" style:rel-width="90%"'
  return within('text:p', '', within('draw:frame', frame, box))
}
