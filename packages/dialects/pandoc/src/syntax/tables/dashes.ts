// Simple and multiline tables have their columns where a line has its runs of dashes.
import type {LinesAhead} from '@snekdown/syntax-kit'
import type {AlignType} from 'mdast'
import {type Part, trimmed} from '../flow/construct.ts'
import {columnsOf, textCell} from './table.ts'

export interface Column {
  start: number
  end: number
}

/** The runs of a line that has only dashes and spaces. */
export function dashRuns(line: string | undefined): Column[] {
  if (!line || !/^ {0,3}-[- ]*$/.test(line)) return []
  return Array.from(line.matchAll(/-+/g), ({0: run, index}) => ({
    start: index,
    end: index + run.length
  }))
}

/** The cells of a table's row, which stands on these rows of the block. */
export function cellsIn(ahead: LinesAhead, rows: number[], columns: Column[]): Part[] {
  const lines = rows.map((row) => {
    const line = ahead.line(row) ?? ''
    return {row, line, indexOf: columnsOf(line)}
  })
  return columns.map(({start}, at) => {
    const next = columns[at + 1]
    return textCell(
      lines.map(({row, line, indexOf}) =>
        trimmed(row, line, at === 0 ? 0 : indexOf(start), next ? indexOf(next.start) : line.length)
      )
    )
  })
}

/** A column is aligned to the side where its text is flush with the dashes. */
export function alignmentsOf(line: string, columns: Column[]): AlignType[] {
  const indexOf = columnsOf(line)
  return columns.map(({start, end}, at) => {
    const next = columns[at + 1]
    const text = line.slice(indexOf(start), next && indexOf(next.start)).trimEnd()
    if (text === '') return null
    const [left, right] = [!text.startsWith(' '), indexOf(start) + text.length >= indexOf(end)]
    const fillsRight = right && columnsOf(text)(end - start - 1) < text.length
    return left ? (fillsRight ? null : 'left') : fillsRight ? 'right' : 'center'
  })
}
