import {endOf, startOf} from '@snekdown/model'
import type {AlignType, Table} from 'mdast'
import stringWidth from 'string-width'
import {type Draft, descendants, type Edit, lineEnd, lineStart} from '../draft.ts'

/** Pads the cells of each table, so that its bars line up. */
export function alignTables({text, tree}: Draft): Edit[] {
  return [...descendants(tree)].flatMap(([node, parent]) =>
    node.type === 'table' ? alignTable(text, node, parent.type === 'root') : []
  )
}

function alignTable(text: string, table: Table, isTopLevel: boolean): Edit[] {
  const {children: rows, align} = table
  const cells = rows.map((row) =>
    row.children.map(({children}) => text.slice(startOf(children[0]), endOf(children.at(-1))))
  )
  const widths: number[] = []
  for (const row of cells) {
    for (const [column, cell] of row.entries()) {
      widths[column] = Math.max(widths[column] ?? 3, stringWidth(cell))
    }
  }
  const line = (start: number, parts: string[]): Edit => ({
    start: isTopLevel ? lineStart(text, start) : start,
    end: lineEnd(text, start),
    text: `| ${parts.join(' | ')} |`
  })

  const edits = rows.map((row, index) =>
    line(
      startOf(row),
      (cells[index] ?? []).map((cell, column) => padded(cell, widths[column], align?.[column]))
    )
  )
  // The delimiter row is no node, and a table may have none.
  const [head, first] = rows
  const below = lineEnd(text, startOf(head)) + 1
  const hasDelimiterRow = first ? lineStart(text, startOf(first)) > below : below < endOf(table)
  if (!hasDelimiterRow) return edits
  const start = below + text.slice(below, lineEnd(text, below)).search(/[|:-]/)
  const rules = (align ?? []).map((side, column) => rule(widths[column], side))
  return [...edits, line(start, rules)]
}

function padded(cell: string, width = 0, side?: AlignType): string {
  const spare = width - stringWidth(cell)
  const before = side === 'right' ? spare : side === 'center' ? Math.floor(spare / 2) : 0
  return ' '.repeat(before) + cell + ' '.repeat(spare - before)
}

function rule(width = 3, side?: AlignType): string {
  const left = side === 'left' || side === 'center' ? ':' : '-'
  const right = side === 'right' || side === 'center' ? ':' : '-'
  return left + '-'.repeat(width - 2) + right
}
