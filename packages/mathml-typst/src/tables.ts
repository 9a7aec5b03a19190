// Matrices, cases and aligned equations.
import {alignmentOf, attribute, ems, partsOf, rulesOf, styleOf} from '@snekdown/mathml'
import type {Element} from 'hast'
import type {Converter} from './converter.ts'
import {blank, call, grid, joined, space} from './source.ts'

export interface TableOptions {
  /** Whether the table is the whole of a display formula. Its rows can then break across pages. */
  isWhole: boolean
  /** Source to put at the end of each row. */
  rowEnds: readonly string[]
  /** Between the columns of a matrix, in ems. */
  gap?: number
}

interface Row {
  cells: Element[]
  /** What the caller has for its end. */
  end: string
}

export function table(
  node: Element,
  converter: Converter,
  {isWhole, rowEnds, gap = 0.9}: TableOptions
): string {
  const rows = partsOf(node).map((row, index) => ({cells: partsOf(row), end: rowEnds[index] ?? ''}))
  const columns = rows.reduce((most, {cells}) => Math.max(most, cells.length), 0)
  if (columns === 0) return ''
  if (rows.some(({cells}) => cells.length > 0 && cells.every(isSquashed))) {
    converter.giveUp('the layout of `\\bordermatrix`')
  }
  if (attribute(node, 'displaystyle') !== 'true') {
    return matrix(node, rows, columns, converter.convert, gap)
  }

  const lines = rows.map((row) =>
    alignedLine(node, row, columns, (cell) => {
      const content = converter.convert(cell)
      return isWhole || content === '' ? content : call('display', [content], {cramped: '#false'})
    })
  )
  if (isWhole) return lines.join(' \\\n')
  return grid(lines, ['row-gap: #0.5em'])
}

/** Temml lines up the labels of `\bordermatrix` by hidden rows with no height. */
function isSquashed(cell: Element): boolean {
  const [content] = partsOf(cell)
  return (
    attribute(content, 'height') === '0px' && partsOf(content ?? cell)[0]?.tagName === 'mphantom'
  )
}

/** Whether this is `\substack` or `smallmatrix`. */
export function isSmallTable(node: Element): boolean {
  const [first, second] = partsOf(node)
  return attribute(node, 'scriptlevel') === '1' && first?.tagName === 'mtable' && !second
}

/** Typst would set the cells one size smaller than the table. */
export function smallTable(node: Element, converter: Converter): string {
  const convert = (cell: Element | undefined): string => call('script', [converter.convert(cell)])
  return table(node, {...converter, convert}, {isWhole: false, rowEnds: [], gap: 0.4})
}

/** Typst aligns the parts between `&` to the right and to the left in turn. */
function alignedLine(
  table: Element,
  {cells, end}: Row,
  columns: number,
  convert: (cell: Element) => string
): string {
  if (columns === 1 && (!cells[0] || alignmentOf(table, cells[0], 0) !== 'left'))
    return joined([...cells.map(convert), end])
  const parts: string[] = []
  for (const [index, cell] of cells.entries()) {
    const alignment = alignmentOf(table, cell, index)
    if (alignment === (parts.length % 2 === 0 ? 'left' : 'right')) parts.push('')
    const gap = index > 0 ? ems(styleOf(cell, 'padding-left')) : 0
    parts.push(joined([space(gap), convert(cell)]))
  }
  return joined([parts.join(' & '), end])
}

function matrix(
  node: Element,
  rows: readonly Row[],
  columns: number,
  convert: Converter['convert'],
  gap: number
): string {
  const rules = rulesOf(node)
  const [vertical, horizontal] = [rules.vertical, rules.horizontal].map((places) =>
    places.map((at) => `${at},`).join('')
  )
  const isRuled = vertical !== '' || horizontal !== ''
  const lines = rows.map(({cells, end}) =>
    Array.from({length: columns}, (_, index) => {
      const cell = cells[index]
      const own = isRuled ? call('padded', [convert(cell)]) : convert(cell)
      const content = joined([own, index === columns - 1 ? end : '']).trim() || blank
      const alignment = cell && alignmentOf(node, cell, index)
      return alignment === 'left' ? `& ${content}` : alignment ? `${content} &` : content
    }).join(', ')
  )
  if (!isRuled) return grid(lines, [`column-gap: #${gap}em`])
  // Typst's lines overshoot the outer ones by half a gap, so the space is in the cells instead.
  return grid(lines, ['gap: #0em', `augment: #(vline: (${vertical}), hline: (${horizontal}))`])
}
