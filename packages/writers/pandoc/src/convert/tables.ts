import {blocksIn, gridOf} from '@snekdown/model'
import {columnSizes} from '@snekdown/prepare'
import type {AlignType, Table, TableCell} from 'mdast'
import type {Alignment, Caption, Cell, Column, Row, TableBlock} from '../ast.ts'
import {attributes, plain} from '../nodes.ts'
import type {Converter} from './converter.ts'

const alignments = {left: 'AlignLeft', center: 'AlignCenter', right: 'AlignRight'} as const

/** About how many characters fit across a page. */
const lineLength = 72
const columnGap = 2

export function table(
  node: Table,
  converter: Converter,
  caption: Caption = [null, []],
  id = ''
): TableBlock {
  const grid = gridOf(node)
  const widths = node.widths ?? wrappingWidths(node, converter.flavor.sizesColumns)
  const columns = (grid[0] ?? []).map((_, index): Column => {
    const width = widths?.[index]
    return [
      alignment(node.align?.[index]),
      width ? {t: 'ColWidth', c: width} : {t: 'ColWidthDefault'}
    ]
  })
  const rows = grid.map(
    (cells): Row => [
      attributes(),
      cells.filter(({covered}) => !covered).map((each) => cell(each, converter))
    ]
  )
  const head = rows.splice(0, node.headRows ?? 1)
  const none = attributes()
  return {
    t: 'Table',
    c: [attributes(id), caption, columns, [none, head], [[none, 0, [], rows]], [none, []]]
  }
}

function alignment(side: AlignType | undefined): Alignment {
  return {t: side ? alignments[side] : 'AlignDefault'}
}

function cell(node: TableCell, converter: Converter): Cell {
  const {align, rowSpan = 1, colSpan = 1, children} = node
  const blocks = blocksIn(node)
  const content = blocks ? converter.blocks(blocks) : plain(converter.inlines(children))
  const anchored = converter.anchored(converter.takeId(node), content)
  return [attributes(), alignment(align), rowSpan, colSpan, anchored]
}

/**
 * Text wraps only in columns that have a width. Each gets room for its longest word, and a share
 * of the rest by the length of its text.
 */
export function wrappingWidths(node: Table, always = false): number[] | undefined {
  const columns = columnSizes(node).map(({least, most}) => ({
    least: Math.max(least, 1) + columnGap,
    most: Math.max(most, 1) + columnGap
  }))
  const least = sum(columns.map((column) => column.least))
  const most = sum(columns.map((column) => column.most))
  const hasBlocks = node.children.some(({children}) => children.some(blocksIn))
  if (most <= lineLength && !hasBlocks && !always) return undefined

  const spare = Math.min(Math.max(lineLength - least, 0) / Math.max(most - least, 1), 1)
  const shares = columns.map((column) => column.least + (column.most - column.least) * spare)
  const total = sum(shares)
  return shares.map((share) => Math.floor((share / total) * 1000) / 1000)
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}
