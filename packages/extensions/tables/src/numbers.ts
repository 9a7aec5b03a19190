// Numbers in cells: their signs, their decimal marks and their rounding.
import {roundNumber} from '@snekdown/core'
import {eachNode, gridOf, isParent, plainText} from '@snekdown/model'
import type {Nodes, Table, TableCell, Text} from 'mdast'

type Mark = '.' | ','

/** A sign, the digits with their marks, and an exponent, a percent sign or stars. */
const number = /^(\s*[-+−]?)([.,]?\d(?:[.,'’\s]?\d)*)((?:e[-+−]?\d+)?\s?[%‰*†‡]*\s*)$/i
const sign =
  /(?<=^|[\s([{=<>≤≥≈~;,:])-(?=\p{Sc}?[.,]?\d)|(?<=^\W*(?:\d[.,'’\s]?)*\d[eE])-(?=\d+$)/gu

/** A copy of a node in which negative numbers have a true minus, or the node if it has none. */
export function withMinus<Node extends Nodes>(root: Node): Node {
  /** The character before the current node, so that `**IL**-6` keeps its hyphen. */
  let before = ''
  return convert(root) as Node

  function convert(node: Nodes): Nodes {
    if (node.type === 'text') {
      const value = (before + node.value).replace(sign, '−').slice(before.length)
      before = node.value.slice(-1) || before
      return value === node.value ? node : {...node, value}
    }
    if (node.type === 'break' || node.type === 'paragraph') before = ''
    else if (!isParent(node) && node.type !== 'html') before = 'x'
    if (!isParent(node)) return node
    const children = node.children.map(convert)
    const isSame = children.every((child, index) => child === node.children[index])
    return isSame ? node : ({...node, children} as Nodes)
  }
}

export function setMinus(table: Table): void {
  for (const row of table.children) {
    for (const cell of row.children) cell.children = withMinus(cell).children
  }
}

/** Each column's mark: what its numbers show, or else the table's, or else the language's. */
export function decimalMarksOf(table: Table, locale: string): Mark[] {
  const grid = gridOf(table)
  const body = grid.slice(table.headRows ?? 1)
  const shown = (grid[0] ?? []).map((_, column) => {
    for (const cells of body) {
      const mark = markIn(cells[column] as TableCell)
      if (mark) return mark
    }
    return undefined
  })
  const usual = shown.find(Boolean) ?? (roundNumber('0', 1, locale)?.includes(',') ? ',' : '.')
  return shown.map((mark) => mark ?? usual)
}

/** Nothing for `1,234`, whose comma may only group the digits. */
function markIn(cell: TableCell): Mark | undefined {
  const digits = /^\P{L}{0,4}?([.,]?\d[\d.,]*\d|[.,]\d)/u.exec(plainText(cell))?.[1] ?? ''
  if (/^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*$/.test(digits)) return undefined
  return /^\d*([.,])\d+$|^\d+(?:[.,]\d{3})+([.,])\d+$/.exec(digits)?.slice(1).find(Boolean) as Mark
}

/** Rounds the cells of the body that are one number with decimals. Of `1.234e-9` it is the `1.234`. */
export function roundCells(table: Table, digits: number, locale: string): void {
  const marks = decimalMarksOf(table, locale)
  for (const row of table.children.slice(table.headRows ?? 1)) {
    for (const [column, cell] of row.children.entries()) {
      const node = onlyText(cell)
      const [, sign = '', typed = '', end = ''] = number.exec(node?.value ?? '') ?? []
      const [whole = '', fraction, more] = typed.split(marks[column] ?? '.')
      if (!node || !fraction || more || /[.,]/.test(fraction)) continue
      const plain = [whole, fraction].map((part) => part.replace(/\D/g, '')).join('.')
      const rounded = roundNumber(sign + plain, digits, locale, /\D/.test(whole))
      node.value = (sign.includes('+') && rounded ? '+' : '') + rounded + end
    }
  }
}

/** The text of a cell that has no other, apart from raised marks. */
function onlyText(cell: TableCell): Text | undefined {
  const found: Nodes[] = []
  for (const child of cell.children) {
    if (child.type === 'snekSuperscript' || child.type === 'footnoteReference') continue
    eachNode(child, (node) => {
      if (!isParent(node) && plainText(node).trim() !== '') found.push(node)
    })
  }
  const [only, more] = found
  return only?.type === 'text' && !more ? only : undefined
}
