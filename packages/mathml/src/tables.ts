import type {Element} from 'hast'
import {attribute, partsOf, styleOf} from './elements.ts'

export function alignmentOf(
  table: Element,
  cell: Element,
  column: number
): 'left' | 'right' | undefined {
  const byColumn = attribute(table, 'columnalign')?.split(' ') ?? []
  const typed =
    attribute(cell, 'columnalign') ??
    styleOf(cell, 'text-align') ??
    byColumn[column] ??
    byColumn.at(-1)
  return /left|right/.exec(typed ?? '')?.[0] as 'left' | 'right' | undefined
}

/** The rules of a table, each by how many columns or rows stand before it. */
export function rulesOf(table: Element): {vertical: number[]; horizontal: number[]} {
  const rows = partsOf(table).map(partsOf)
  const columns = rows.reduce((most, {length}) => Math.max(most, length), 0)
  const columnLines = attribute(table, 'columnlines')?.split(' ') ?? []
  const [firstCells = []] = rows
  return {
    vertical: edgesOf(columns).filter(
      (at) =>
        hasRule(firstCells[at - 1], 'right') ||
        hasRule(firstCells[at], 'left') ||
        columnLines[at - 1] === 'solid'
    ),
    horizontal: edgesOf(rows.length).filter(
      (at) => hasRule(rows[at - 1]?.[0], 'bottom') || hasRule(rows[at]?.[0], 'top')
    )
  }
}

function hasRule(cell: Element | undefined, side: string): boolean {
  return /solid|double|dashed/.test((cell && styleOf(cell, `border-${side}`)) ?? '')
}

function edgesOf(count: number): number[] {
  return Array.from({length: count + 1}, (_, at) => at)
}
