// A table that is typed as a list of rows, each of which is a list of cells.
import type {PandocDiv} from '@snekdown/dialect-pandoc/toolkit'
import {type SnekFigure, sum} from '@snekdown/model'
import type {
  AlignType,
  BlockContent,
  ListItem,
  PhrasingContent,
  RootContent,
  Table,
  TableCell
} from 'mdast'

const widestSpan = 64
const alignments = new Map<string | undefined, AlignType>([
  ['l', 'left'],
  ['c', 'center'],
  ['r', 'right']
])

/** A div of any other shape stays as it is, so that nothing is lost. */
export function readListTable({
  attributes,
  children,
  position
}: PandocDiv): RootContent[] | undefined {
  const {classes, values} = attributes
  if (!classes.includes('list-table')) return undefined
  const list = children.find((node) => node.type === 'list')
  const [caption, more] = children.filter((node) => node !== list)
  const typed = list?.children.map(cellsOf) ?? []
  const isTable = typed.length > 0 && typed.every((row) => row !== undefined)
  if (!isTable || more || (caption && caption.type !== 'paragraph')) return undefined

  const wanted = Number(/^\d+$/.exec(values['header-rows'] ?? '')?.[0] ?? 1)
  const headRows = Math.min(wanted, typed.length)
  const rows = [typed.slice(0, headRows), typed.slice(headRows)].flatMap(gridOf)
  const count = rows.reduce((most, {length}) => Math.max(most, length), 0)
  const columns = Array.from({length: count}, (_, column) => column)
  const aligns = values.aligns?.split(',') ?? []
  const table: Table = {
    type: 'table',
    align: columns.map((column) => alignments.get(aligns[column]?.trim()) ?? null),
    ...(headRows !== 1 && {headRows}),
    children: rows.map((row) => ({
      type: 'tableRow',
      children: columns.map((column) => row[column] ?? {type: 'tableCell', children: []})
    })),
    position
  }
  const widths = values.widths?.split(',').map(Number)
  if (widths?.every((width) => width > 0))
    values['tbl-colwidths'] = widths.map((width) => ((100 * width) / sum(widths)).toFixed(1)).join()
  const figure: SnekFigure = {
    type: 'snekFigure',
    kind: 'table',
    data: {pandoc: attributes},
    children: [{type: 'snekCaption', children: caption?.children ?? []}, table],
    position
  }
  return [figure]
}

/** An empty span with the row's attributes may stand before its cells. */
function cellsOf({children}: ListItem): ListItem[] | undefined {
  const last = children.at(-1)
  const isRow = children
    .slice(0, -1)
    .every((node) => node.type === 'paragraph' && node.children.every(isMarker))
  return isRow && last?.type === 'list' ? last.children : undefined
}

const isMarker = (node: PhrasingContent | undefined): boolean =>
  node?.type === 'pandocSpan' && node.children.length === 0 && node.data?.pandoc !== undefined

/** Each cell takes the next place that no other spans. */
function gridOf(typed: ListItem[][]): TableCell[][] {
  const rows = typed.map((): TableCell[] => [])
  for (const [top, row] of rows.entries()) {
    let column = 0
    for (const item of typed[top] ?? []) {
      while (row[column]) column++
      const cell = cellOf(item, rows.length - top, (across) => !row[column + across])
      for (const below of rows.slice(top, top + (cell.rowSpan ?? 1))) {
        for (let across = 0; across < (cell.colSpan ?? 1); across++)
          below[column + across] = {type: 'tableCell', covered: true, children: []}
      }
      row[column] = cell
    }
  }
  return rows
}

/** An empty span at its start has its attributes, as in `[]{colspan=2}`. */
function cellOf(
  {children, position}: ListItem,
  rowsLeft: number,
  isFree: (across: number) => boolean
): TableCell {
  const words = children[0]?.type === 'paragraph' ? children[0].children : []
  const marker = isMarker(words[0]) ? words[0]?.data?.pandoc : undefined
  const {colspan, rowspan, align} = marker?.values ?? {}
  if (marker && !marker.id) words.shift()
  if (words[0]?.type === 'text') words[0].value = words[0].value.trimStart()
  const rowSpan = Math.min(Math.trunc(Number(rowspan)), rowsLeft)
  let colSpan = 1
  while (colSpan < Math.min(Number(colspan), widestSpan) && isFree(colSpan)) colSpan++
  const blocks: RootContent = {type: 'snekCellBlocks', children: children as BlockContent[]}
  return {
    type: 'tableCell',
    ...(colSpan > 1 && {colSpan}),
    ...(rowSpan > 1 && {rowSpan}),
    ...(alignments.has(align) && {align: alignments.get(align)}),
    children: (children.length > 0 ? [blocks] : []) as RootContent[] as PhrasingContent[],
    position
  }
}
