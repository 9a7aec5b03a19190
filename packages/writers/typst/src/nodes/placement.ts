// Figures and tables that say where they go, or that span all columns.
import type {SnekFigure} from '@snekdown/model'
import {columnSizes, sheetOf} from '@snekdown/prepare'
import type {RootContent} from 'mdast'
import type {Context} from '../context.ts'
import {call, named, string} from '../syntax.ts'

/** A table whose text would shrink below this factor in a column spans them all. */
const leastScale = 0.9
/** In characters. */
const columnGap = 2

export function isPlaced(node: RootContent, context: Context): node is SnekFigure {
  if (node.type !== 'snekFigure' || context.nested) return false
  return node.place !== undefined || isWide(node, context)
}

export function writePlaced(node: SnekFigure, context: Context): string {
  const wide = isWide(node, context)
  const inner = wide ? context.within({sheet: sheetOf(context.document, {wide})}) : context
  // The top of a chapter's first page is for its title.
  const {progress, sheet, document} = context
  const isFirstPage = progress.sinceChapter < sheet.capacity * document.settings.get('pdf.columns')
  const wanted = node.place ?? (isFirstPage ? 'bottom' : 'top')
  const safe = context.tablePlan.safePlaces.get(node)
  const where = safe && (wanted === 'top' || wanted === 'bottom') ? safe : wanted
  const options = named({where: string(where), wide: wide && 'true'})
  return `#${call('placed', options, inner.write([node], {nested: true}))}`
}

function isWide(
  {wide, place, children}: SnekFigure,
  {document, landscape, sheet}: Context
): boolean {
  if (landscape || document.settings.get('pdf.columns') === 1) return false
  const table = children.find((child) => child.type === 'table')
  if (wide || !table || place === 'here') return wide === true
  const width = columnSizes(table).reduce((sum, {least}) => sum + least + columnGap, 0)
  return width * leastScale > sheet.columns
}
