// Matrices, cases and aligned equations.
import {alignmentOf, attribute, partsOf, rulesOf, textOf} from '@snekdown/mathml'
import type {Element as MathElement} from 'hast'
import type {Element} from 'xast'
import {argument, type Converter, m, properties, space, structure} from './elements.ts'

/** Between the two sides of an aligned equation, in twentieths of a point. */
const narrowGap = {cGpRule: 3, cGp: 20}

export function table(node: MathElement, converter: Converter): Element[] {
  const rows = partsOf(node).map(partsOf)
  const count = rows.reduce((most, {length}) => Math.max(most, length), 0)
  if (count === 0) return []
  const {vertical, horizontal} = rulesOf(node)
  const isAligned = attribute(node, 'displaystyle') === 'true'

  // A matrix has no rules, so it is cut at the vertical ones, which become delimiters.
  const cuts = [...new Set([0, ...vertical, count])].sort((one, other) => one - other)
  const pieces = cuts.slice(1).map((end, index) => matrix(cuts[index] ?? 0, end))
  if (vertical.length === 0) return pieces
  const [begChr, endChr] = [0, count].map((edge) => (vertical.includes(edge) ? '|' : ''))
  const content = pieces.map((piece) => m('e', [piece]))
  return [structure('d', {begChr, sepChr: '|', endChr}, content)]

  function matrix(start: number, end: number): Element {
    const columns = Array.from({length: end - start}, (_, index) => start + index)
    const line = (cell: (column: number) => Element[]): Element =>
      m(
        'mr',
        columns.map((column) => argument('e', cell(column)))
      )
    const ruleAt = (row: number): Element[] => (horizontal.includes(row) ? [line(rule)] : [])
    const lines = rows.flatMap((cells, row) => [
      ...ruleAt(row),
      line((column) => [
        ...(isAligned && column > 0 && column % 2 === 0 && count % 2 === 0 ? space(2) : []),
        ...converter.convert(cells[column]),
        ...(column === start && vertical.length > 0 ? strut(cells) : [])
      ])
    ])
    const own = properties({plcHide: 1, ...(isAligned && narrowGap)})
    const head = m('mPr', [...own, m('mcs', columns.map(columnProperties))])
    return m('m', [head, ...lines, ...ruleAt(rows.length)])
  }

  function columnProperties(column: number): Element {
    const cell = rows.find((cells) => cells[column])?.[column]
    const mcJc = (cell && alignmentOf(node, cell, column)) ?? 'center'
    return m('mc', [m('mcPr', properties({count: 1, mcJc}))])
  }

  /** A horizontal rule is a row of bars, each about as wide as its column. */
  function rule(column: number): Element[] {
    const lengths = rows.map((cells) => (cells[column] ? textOf(cells[column]).length : 0))
    const width = Math.max(1, ...lengths.map((length) => length / 2))
    return [structure('bar', {pos: 'top'}, [argument('e', space(width))])]
  }

  /** Gives a row the same height in each piece of the matrix. */
  function strut(cells: readonly MathElement[]): Element[] {
    const content = cells.filter(isTall).flatMap(converter.convert)
    return content.length > 0 ? [structure('phant', {show: 0, zeroWid: 1}, [m('e', content)])] : []
  }
}

function isTall(node: MathElement): boolean {
  return /^m(?:frac|table|under|over|su[bp]|sqrt)/.test(node.tagName) || partsOf(node).some(isTall)
}
