import {type DecimalParts, decimalColumns, gridOf, hasSpans, shownText, sum} from '@snekdown/model'
import type {BlockContent, PhrasingContent, Table, TableCell} from 'mdast'
import {addProperties, blockElement, inlineElement, textElement} from './elements.ts'

/** mdast's own table has one row as its head, and no spans, widths or decimal columns. */
export function table(node: Table): BlockContent[] | undefined {
  const {headRows = 1, widths = [], align, children, data} = node
  const isPlain = node.headRows === undefined && !node.widths && !node.decimalMarks
  if (isPlain && !hasSpans(node)) return undefined

  const numbers = decimalColumns(node).map((parts) => parts && alignedNumbers(parts))
  const rows = gridOf(node).map((cells, row) => {
    const elements = cells.flatMap((cell, column) => {
      if (cell.covered) return []
      const {id, colSpan, rowSpan, position} = cell
      const name = cell.data?.hName ?? (row < headRows ? 'th' : 'td')
      const side = cell.align ?? align?.[column] ?? undefined
      const properties = {colSpan, rowSpan, align: side, ...cell.data?.hProperties}
      const content = numbers[column]?.(cell) ?? cell.children
      return {...textElement(name, properties, content), id, position}
    })
    return blockElement('tr', children[row]?.data?.hProperties ?? {}, elements)
  })
  const columns = widths.map((share) =>
    textElement('col', {style: `width:${Math.round(share * 1000) / 10}%`}, [])
  )
  const groups = {colgroup: columns, thead: rows.slice(0, headRows), tbody: rows.slice(headRows)}
  const content = Object.entries(groups).flatMap(([name, group]) =>
    group.length > 0 ? blockElement(name, {}, group) : []
  )
  const element = blockElement('table', data?.hProperties ?? {}, content)
  const isFull = sum(widths) > 0.9999
  return [isFull ? addProperties(element, {style: 'width:100%'}) : element]
}

/** No browser aligns at a character, so each side of the mark is as wide as the column's widest. */
function alignedNumbers(
  column: ReadonlyMap<TableCell, DecimalParts>
): (cell: TableCell) => PhrasingContent[] | undefined {
  const styleOf = (part: keyof DecimalParts, side: string): string => {
    let width = 0
    for (const parts of column.values()) width = Math.max(width, digitsWide(shownText(parts[part])))
    return `display:inline-block;min-width:${width}ch;text-align:${side}`
  }
  const [before, after] = [styleOf('whole', 'right'), styleOf('fraction', 'left')]
  const style = 'white-space:pre;font-variant-numeric:tabular-nums'
  return (cell) => {
    const parts = column.get(cell)
    return (
      parts && [
        inlineElement('span', {className: ['snek-decimal'], dir: 'ltr', style}, [
          inlineElement('span', {style: before}, parts.whole),
          inlineElement('span', {style: after}, parts.fraction)
        ])
      ]
    )
  }
}

/** Rather too much than too little, and with room for bold type. */
function digitsWide(text: string): number {
  const narrow = text.match(/[.,\s()'’]/g)?.length ?? 0
  const wide = text.match(/[%‰<>≤≥±−+×\p{Lu}]/gu)?.length ?? 0
  return Math.ceil((text.length - 0.4 * narrow + 0.6 * wide) * 11.5) / 10
}
