import type {LinesAhead} from '@snekdown/syntax-kit'
import {flowConstruct} from '../flow/construct.ts'
import {alignmentsOf, cellsIn, dashRuns} from './dashes.ts'
import {sharesOf, tableBlock} from './table.ts'

/** Dashes, a head, dashes, rows with blank lines between them, and dashes. The head is optional. */
export const multilineTable = flowConstruct('pandocMultilineTable', (ahead) => {
  const top = dashRuns(ahead.line(0))
  const first = top.length > 0 ? untilDashes(ahead, 1) : undefined
  if (!first) return undefined

  const middle = dashRuns(ahead.line(first.end))
  const mayBeHead = first.groups.length === 1 && (middle.length > 1 || isLongRule(ahead))
  const second = mayBeHead ? untilDashes(ahead, first.end + 1) : undefined
  const columns = second ? middle : top
  if (columns.length < 2 && !second) return undefined

  const groups = [...first.groups, ...(second?.groups ?? [])]
  const sizes = columns.map(({start, end}, at) => (columns[at + 1]?.start ?? end + 1) - start)
  const fields = {
    align: alignmentsOf(ahead.line(1) ?? '', columns),
    widths: sharesOf(sizes),
    ...(!second && {headRows: 0})
  }
  const rows = groups.map((group) => cellsIn(ahead, group, columns))
  return tableBlock(fields, rows, (second ?? first).end + 1)
})

/** Above and below the head of one column. Shorter dashes are a rule and a heading's underline. */
function isLongRule(ahead: LinesAhead): boolean {
  return [0, 2].every((row) => /^-{20,} *$/.test(ahead.line(row) ?? ''))
}

/** The rows up to the next line of dashes, in the groups that blank lines make. */
function untilDashes(
  ahead: LinesAhead,
  from: number
): {groups: number[][]; end: number} | undefined {
  const groups: number[][] = []
  let afterBlank = true
  if (!ahead.line(from)) return undefined

  for (let row = from, line = ahead.far(row); line !== undefined; line = ahead.far(++row)) {
    if (dashRuns(line).length > 0 && line.includes('--')) {
      return groups.length > 0 ? {groups, end: row} : undefined
    }
    if (line && afterBlank) groups.push([])
    if (line) groups.at(-1)?.push(row)
    afterBlank = line === ''
  }
  return undefined
}
