// How wide the columns of a table have to be on a page. Lengths are in characters.
import {widthOf} from '@snekdown/mathml'
import {blocksIn, gridOf, isParent, plainText, sum} from '@snekdown/model'
import type {Nodes, PhrasingContent, Table} from 'mdast'
import type {ImageNode} from './document.ts'

/** Content that does not break across lines. */
export interface Piece {
  content: PhrasingContent[]
  length: number
  /** How many columns share it. `length` is the part of each. */
  span: number
}

export interface ColumnSize {
  /** With every line broken that can be. */
  least: number
  /** With no line broken. */
  most: number
  /** The likely widest pieces, for a writer that can measure them. */
  widest: Piece[]
}

/** A longer word may break anywhere. */
export const longestWord = 45
/** A cell with a digit and no more characters than this is a value, which stays on one line. */
const longestValue = 24
const piecesKept = 4
const columnGap = 2
/** Only some formats break after a slash, so that counts only after a long stretch. */
const wordEnd = /[ \t\n]+|(?<=\p{L}-|\S{12}\p{L}\/)(?=\p{L})|(?<=[\u3000-\u9fff])/u

/** A copy in which formulas and images are texts of about their width. An image may shrink. */
export function measurable<Node extends Nodes>(
  node: Node,
  lengthOf: (image: ImageNode) => number
): Node {
  if (node.type === 'snekFormula' && node.mathml)
    return {...node, value: 'x'.repeat(Math.min(2 * widthOf(node.mathml), longestWord))}
  if (node.type === 'image' || node.type === 'imageReference' || node.type === 'snekDrawing')
    return {type: 'text', value: 'xxxxxxx '.repeat(Math.ceil(lengthOf(node) / 8))} as Node
  if (!isParent(node)) return node
  // Its data may hide text that is shown, such as that of a tracked deletion.
  return {
    ...node,
    data: undefined,
    children: node.children.map((child) => measurable(child, lengthOf))
  }
}

export function columnSizes(table: Table): ColumnSize[] {
  const grid = gridOf(table)
  const columns = (grid[0] ?? []).map(() => ({most: 0, pieces: [] as Piece[]}))
  for (const [row, cells] of grid.entries()) {
    for (const [index, cell] of cells.entries()) {
      const span = cell.colSpan ?? 1
      const pieces = row < (table.headRows ?? 1) ? piecesIn(cell).map(inBold) : piecesIn(cell)
      for (const column of columns.slice(index, index + span)) {
        column.most = Math.max(column.most, plainText(cell).length / span)
        for (const {content, length} of pieces)
          column.pieces.push({content, length: length / span, span})
      }
    }
  }
  return columns.map(({most, pieces}) => {
    const widest = pieces.sort((one, other) => other.length - one.length).slice(0, piecesKept)
    const least = widest[0]?.length ?? 0
    return {least, most: Math.max(least, most), widest}
  })
}

/**
 * Each column's share of a line of `room` characters. It has room for its longest word, and gets of
 * the rest what the author or the length of its text asks for. Unless `always` is set, a table
 * whose lines need not wrap has no shares.
 */
export function columnShares(table: Table, room: number, always = false): number[] | undefined {
  const {widths} = table
  const columns = columnSizes(table).map(({least, most}, index) => {
    const narrowest = Math.max(least, 1) + columnGap
    const wanted = widths ? (widths[index] ?? 0) * room : most + columnGap
    return {least: narrowest, most: Math.max(wanted, narrowest)}
  })
  const least = sum(columns.map((column) => column.least))
  const most = sum(columns.map((column) => column.most))
  const hasBlocks = table.children.some(({children}) => children.some(blocksIn))
  if (most <= room && !widths && !hasBlocks && !always) return undefined

  const spare = Math.min(Math.max(room - least, 0) / Math.max(most - least, 1), 1)
  const sizes = columns.map((column) => column.least + (column.most - column.least) * spare)
  const whole = Math.max(sum(sizes), widths ? room : 0)
  return sizes.map((size) => Math.floor((size / whole) * 1000 + 1e-6) / 1000)
}

function piecesIn(node: Nodes): Piece[] {
  if (node.type === 'text') return words(node.value, 'text', 1)
  if (node.type === 'inlineCode' || node.type === 'code')
    return words(node.value, 'inlineCode', 1.2)
  if (node.type === 'snekFormula') return [whole([node])]
  if (node.type === 'tableCell' && !blocksIn(node) && isValue(plainText(node)))
    return [whole(node.children)]
  if (!isParent(node)) return []
  const pieces = node.children.flatMap(piecesIn)
  return node.type === 'strong' ? pieces.map(inBold) : pieces
}

function isValue(text: string): boolean {
  return text.length <= longestValue && /\d/.test(text) && !/\p{L}{4}/u.test(text)
}

function words(text: string, type: 'text' | 'inlineCode', characterWidth: number): Piece[] {
  return text.split(wordEnd).map((word) => {
    const value = word.slice(0, longestWord)
    return {content: [{type, value}], length: value.length * characterWidth, span: 1}
  })
}

function whole(content: PhrasingContent[]): Piece {
  return {content, length: plainText(content).length + 1, span: 1}
}

function inBold({content, length, span}: Piece): Piece {
  return {content: [{type: 'strong', children: content}], length: length * 1.1, span}
}
