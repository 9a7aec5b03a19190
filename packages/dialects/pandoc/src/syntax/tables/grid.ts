import {flowConstruct, type Part, type Stretch} from '../flow/construct.ts'
import {readMarker} from '../flow/list-marker.ts'
import {alignmentOf, columnsOf, sharesOf, tableBlock, withoutBlankEnds} from './table.ts'

const border = /^\+(?::?(?:-+|=+):?\+)+$/
const partBorder = /\+:?(?:-+|=+):?\+/g

/** A table that is drawn with `+`, `-`, `=` and `|`. Its cells hold blocks. */
export const gridTable = flowConstruct('pandocGridTable', (ahead) => {
  if (!border.test(ahead.line(0)?.trimEnd() ?? '')) return undefined
  const lines: string[] = []
  for (let line = ahead.line(0); line && /^[+|]/.test(line); line = ahead.line(lines.length)) {
    lines.push(line.trimEnd())
  }
  lines.length = lines.findLastIndex((line) => border.test(line)) + 1
  if (lines.length < 3) return undefined

  const grid = new Grid(lines)
  const {edges, borders} = grid
  const headRows = borders.slice(1, -1).findIndex((row) => isHeadRule(lines[row] ?? '')) + 1
  const sides = edges.slice(1).map((edge, at) => [edges[at] ?? 0, edge] as const)
  const rule = lines[borders[headRows] ?? 0] ?? ''
  const rows = borders.slice(1).map((_, row) => sides.map((_, column) => grid.cell(row, column)))
  const fields = {
    align: sides.map(([left, right]) => alignmentOf(rule.slice(left + 1, right))),
    widths: sharesOf(sides.map(([left, right]) => right - left)),
    ...(headRows !== 1 && {headRows})
  }
  return tableBlock(fields, rows, lines.length)
})

const isHeadRule = (line: string): boolean => border.test(line) && line.includes('=')

class Grid {
  /** The columns of the upright lines. */
  readonly edges: number[]
  /** The rows of the level lines. */
  readonly borders: number[]
  readonly #covered = new Set<string>()
  readonly #lines: {line: string; indexOf: (column: number) => number}[]

  constructor(lines: string[]) {
    this.#lines = lines.map((line) => ({line, indexOf: columnsOf(line)}))
    const full = lines.filter((line) => border.test(line))
    const corners = full.flatMap((line) => Array.from(line.matchAll(/\+/g), ({index}) => index))
    this.edges = [...new Set(corners)].sort((left, right) => left - right)
    this.borders = [...lines.keys()].filter(
      (row) =>
        lines[row]?.match(partBorder) && this.edges.some((_, column) => this.#isLevel(row, column))
    )
  }

  /** Asked in reading order. */
  cell(row: number, column: number): Part {
    if (this.#covered.has(`${row} ${column}`)) {
      return {node: {type: 'tableCell', covered: true, children: []}}
    }
    const {edges, borders} = this
    const top = (borders[row] ?? 0) + 1
    let [right, bottom] = [column + 1, row + 1]
    const isOpen = (): boolean =>
      !this.#isUpright(top, right) && !this.#covered.has(`${row} ${right}`)
    while (right < edges.length - 1 && isOpen()) right++
    while (bottom < borders.length - 1 && !this.#isLevel(borders[bottom] ?? 0, column)) bottom++
    for (let down = row; down < bottom; down++) {
      for (let across = column; across < right; across++) this.#covered.add(`${down} ${across}`)
    }

    const spans = {
      ...(right - column > 1 && {colSpan: right - column}),
      ...(bottom - row > 1 && {rowSpan: bottom - row})
    }
    const cell: Part = {node: {type: 'tableCell', ...spans, children: []}}
    const rows = Array.from({length: (borders[bottom] ?? 0) - top}, (_, at) => top + at)
    const content = dedent(withoutBlankEnds(rows.map((at) => this.#between(at, column, right))))
    if (content.every(({text}) => isPlainLine(text))) return {...cell, content}
    const blocks: Part = {node: {type: 'snekCellBlocks', children: []}, content, holdsBlocks: true}
    return {...cell, parts: [blocks]}
  }

  #between(row: number, left: number, right: number): Stretch {
    const {line = '', indexOf = Number} = this.#lines[row] ?? {}
    const start = indexOf((this.edges[left] ?? 0) + 1)
    // The last edge may be out of line.
    const end = right === this.edges.length - 1 ? line.length - 1 : indexOf(this.edges[right] ?? 0)
    return {row, start, text: line.slice(start, end).trimEnd()}
  }

  #isLevel(row: number, column: number): boolean {
    return /^:?(?:[-+]+|[=+]+):?$/.test(this.#between(row, column, column + 1).text)
  }

  #isUpright(row: number, edge: number): boolean {
    const {line = '', indexOf = Number} = this.#lines[row] ?? {}
    return /[|+]/.test(line.charAt(indexOf(this.edges[edge] ?? 0)))
  }
}

/** A cheap test, so that most cells need no parser of blocks. */
function isPlainLine(text: string): boolean {
  return /^(?:[\p{L}\p{N}]|`[^`])[^|]*$/u.test(text) && !readMarker(text)
}

/** Text that is set off from the edge, as a number often is, is no indented code. */
function dedent(stretches: Stretch[]): Stretch[] {
  const indent = stretches.reduce(
    (least, {text}) => (text ? Math.min(least, text.search(/\S/)) : least),
    Number.MAX_SAFE_INTEGER
  )
  return stretches.map(({row, start, text}) =>
    text ? {row, start: start + indent, text: text.slice(indent)} : {row, start, text}
  )
}
