// What the four kinds of table have in common.
import {sum} from '@snekdown/model'
import type {AlignType, Table} from 'mdast'
import type {Block, Part, Stretch} from '../flow/construct.ts'

/** The width of the text that Pandoc assumes, in characters. */
export const textWidth = 72

export function tableBlock(
  fields: Omit<Table, 'type' | 'children'>,
  cells: Part[][],
  rows: number
): Block {
  const parts = cells.map((row): Part => ({node: {type: 'tableRow', children: []}, parts: row}))
  return {node: {type: 'table', ...fields, children: []}, parts, rows}
}

export function textCell(stretches: Stretch[]): Part {
  const content = withoutBlankEnds(stretches)
  return {node: {type: 'tableCell', children: []}, content}
}

export function withoutBlankEnds(stretches: Stretch[]): Stretch[] {
  const hasText = ({text}: Stretch): boolean => text !== ''
  return stretches.slice(
    Math.max(0, stretches.findIndex(hasText)),
    stretches.findLastIndex(hasText) + 1
  )
}

/** What the colons in a rule such as `:---:` say. */
export function alignmentOf(rule: string): AlignType {
  const [left, right] = [rule.startsWith(':'), rule.endsWith(':')]
  return left ? (right ? 'center' : 'left') : right ? 'right' : null
}

/** Sizes in characters as shares of `whole`, or of their sum if that is more. */
export function sharesOf(sizes: number[], whole = textWidth): number[] {
  const total = Math.max(whole, sum(sizes))
  return sizes.map((size) => Math.floor((size / total) * 1000) / 1000)
}

const wide =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6\u{20000}-\u{3FFFD}\p{Emoji_Presentation}]/u

/** Makes a function from a column, as an editor shows the line, to an index in it. */
export function columnsOf(line: string): (column: number) => number {
  if (/^[ -˿]*$/.test(line)) return (column) => Math.min(column, line.length)
  const indexes: number[] = []
  let index = 0
  for (const character of line) {
    if (!/[\p{Mn}\p{Cf}]/u.test(character)) indexes.push(index)
    if (wide.test(character)) indexes.push(index)
    index += character.length
  }
  return (column) => indexes[column] ?? line.length
}
