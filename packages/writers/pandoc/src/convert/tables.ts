import {blocksIn, gridOf, withPaddedDecimals} from '@snekdown/model'
import {columnShares} from '@snekdown/prepare'
import type {AlignType, Table, TableCell} from 'mdast'
import type {Alignment, Caption, Cell, Column, Row, TableBlock} from '../ast.ts'
import {lineLength} from '../columns.ts'
import {attributes, plain} from '../nodes.ts'
import type {Converter} from './converter.ts'

const alignments = {left: 'AlignLeft', center: 'AlignCenter', right: 'AlignRight'} as const

export function table(
  typed: Table,
  converter: Converter,
  caption: Caption = [null, []],
  id = ''
): TableBlock {
  const node = withPaddedDecimals(typed)
  const grid = gridOf(node)
  const widths = columnShares(node, lineLength)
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
