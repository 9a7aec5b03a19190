import {Scan} from '@snekdown/syntax-kit'
import {flowConstruct, type Stretch, trimmed} from '../flow/construct.ts'
import {alignmentOf, sharesOf, tableBlock, textCell, textWidth} from './table.ts'

/** A table with `|` between its cells. In code and in math a `|` needs no escape. */
export const pipeTable = flowConstruct('pandocPipeTable', (ahead) => {
  const ruleLine = ahead.first.includes('|') ? ahead.line(1) : undefined
  const rules = ruleLine
    ?.trim()
    .replace(/^\||\|$/g, '')
    .split(/[|+]/)
    .map((rule) => rule.trim())
  if (!ruleLine || !rules?.every((rule) => /^:?-+:?$/.test(rule))) return undefined
  const head = cellsOf(0, ahead.line(0) ?? '')
  if (!head || !/[|+]/.test(ruleLine)) return undefined

  const body: Stretch[][] = []
  let longest = Math.max(ahead.first.length, ruleLine.length)
  for (let row = 2; ; row++) {
    const line = ahead.line(row) ?? ''
    const cells = cellsOf(row, line)
    if (!cells) break
    body.push(cells)
    longest = Math.max(longest, line.length)
  }

  const headless = body.length > 0 && head.every(({text}) => text === '')
  const sizes = rules.map(({length}) => length)
  const fields = {
    align: rules.map(alignmentOf),
    ...(headless && {headRows: 0}),
    ...(longest > textWidth && {widths: sharesOf(sizes, 0)})
  }
  const rows = (headless ? body : [head, ...body]).map((cells) =>
    rules.map((_, column) => textCell(cells.slice(column, column + 1)))
  )
  return tableBlock(fields, rows, body.length + 2)
})

/** Split a line into cells. Returns nothing if it has no `|` between them. */
function cellsOf(row: number, line: string): Stretch[] | undefined {
  const scan = new Scan(line)
  const marks = /\\.|(`+)[^`]+\1|[$|]/g
  const cells: Stretch[] = []
  let start = 0

  for (let match = marks.exec(line); match; match = marks.exec(line)) {
    if (match[0] === '$') marks.lastIndex = scan.mathEnd(match.index) ?? marks.lastIndex
    if (match[0] !== '|') continue
    cells.push(trimmed(row, line, start, match.index))
    start = marks.lastIndex
  }
  if (cells.length === 0) return undefined
  const last = trimmed(row, line, start)
  return [...cells.slice(cells[0]?.text ? 0 : 1), ...(last.text ? [last] : [])]
}
