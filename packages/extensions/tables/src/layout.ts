// The keys that change a table's cells and columns.
import {localeOf, type Run, type Site} from '@snekdown/core'
import {type Field, fields, type Values} from '@snekdown/metadata/toolkit'
import {gridOf} from '@snekdown/model'
import type {AlignType, Table} from 'mdast'
import {mergeCells} from './merge.ts'
import {decimalMarksOf, roundCells, setMinus} from './numbers.ts'
import {rules} from './rules.ts'

const sides: Record<string, AlignType> = {l: 'left', c: 'center', r: 'right', d: 'center'}

function wholeNumber(most: number): Field<number> {
  return {
    expected: `a whole number from 0 to ${most}`,
    read: (value) => (/^\d+$/.test(String(value)) && +value <= most ? Number(value) : undefined)
  }
}

const align: Field<string[]> = {
  expected: '`l`, `c`, `r` or `d` for each column, as in `align="l d d"`',
  read(value) {
    const letters = [...String(value).toLowerCase()].filter((letter) => /[^\s,]/.test(letter))
    return letters.length > 0 && letters.every((letter) => letter in sides) ? letters : undefined
  }
}

const widths: Field<number[]> = {
  expected: 'a number above 0 for each column, as in `widths="3 1 1"`',
  read(value) {
    const shares = (String(value).match(/[^\s,%]+/g) ?? ['']).map(Number)
    return shares.every((share) => share > 0 && share < 1e6) ? shares : undefined
  }
}

export const layoutFields = {
  head: wholeNumber(99),
  merge: fields.flag,
  align,
  widths,
  digits: wholeNumber(20)
}

export function applyLayout(
  run: Run,
  table: Table,
  {head, merge, align, widths, digits}: Values<typeof layoutFields>,
  site: Site
): void {
  const grid = gridOf(table)
  const count = grid[0]?.length ?? 0
  const locale = localeOf(run)

  if (head !== undefined) setHead(head)
  if (merge) mergeCells(run, table, run.origins.get(table) ?? site.source)
  if (digits !== undefined) roundCells(table, digits, locale)
  setMinus(table)
  if (align && hasOneEach('align', align)) {
    table.align = align.map((letter) => sides[letter] ?? null)
    if (align.includes('d')) {
      const marks = decimalMarksOf(table, locale)
      table.decimalMarks = marks.map((mark, column) => (align[column] === 'd' ? mark : null))
    }
  }
  if (widths && hasOneEach('widths', widths)) {
    const total = widths.reduce((sum, share) => sum + share)
    table.widths = widths.map((share) => share / total)
  }
  for (const row of table.children.slice(0, table.headRows ?? 1)) {
    for (const cell of row.children) if (cell.colSpan && !cell.data) cell.align = 'center'
  }

  function setHead(rows: number): void {
    const isCut = grid
      .slice(0, rows)
      .some((cells, row) => cells.some(({rowSpan = 1}) => row + rowSpan > rows))
    if (rows > grid.length)
      mismatch(`\`head\` is ${rows}, but the table ends with row ${grid.length}`)
    else if (isCut) {
      const reason = `\`head=${rows}\` would end inside a cell that spans rows`
      run.report(rules['table-spans'], reason, site)
    } else {
      // In HTML, these cells were typed as `th` or `td` for another head.
      const typed = table.headRows ?? 1
      const changed = grid.slice(Math.min(rows, typed), Math.max(rows, typed))
      for (const cell of changed.flat()) delete cell.data?.hName
      table.headRows = rows
    }
  }

  function hasOneEach(key: string, {length}: readonly unknown[]): boolean {
    const values = length === 1 ? 'one value' : `${length} values`
    if (length !== count) mismatch(`\`${key}\` has ${values}, but the table has ${count} columns`)
    return length === count
  }

  function mismatch(reason: string): void {
    run.report(rules['table-key-mismatch'], reason, site)
  }
}
