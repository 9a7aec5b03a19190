import {flowConstruct} from '../flow/construct.ts'
import {readFence} from '../flow/fence.ts'
import {alignmentsOf, cellsIn, dashRuns} from './dashes.ts'
import {tableBlock} from './table.ts'

/** A head, a line of dashes, and a row on each line. Without a head, dashes must end it too. */
export const simpleTable = flowConstruct('pandocSimpleTable', (ahead) => {
  const above = dashRuns(ahead.line(0))
  const headless = above.length > 0
  const columns = headless ? above : dashRuns(ahead.line(1))
  if (columns.length < 2) return undefined

  const body: number[] = []
  let end = headless ? 1 : 2
  let line = ahead.line(end)
  for (; line && dashRuns(line).length === 0 && !readFence(line); line = ahead.line(++end)) {
    body.push(end)
  }
  const isClosed = dashRuns(line).length > 0
  if (body.length === 0 || (headless && (!isClosed || ahead.line(end + 1)?.match(/^ *[^: ]/)))) {
    return undefined
  }

  const align = alignmentsOf(ahead.line(headless ? 1 : 0) ?? '', columns)
  const rows = (headless ? body : [0, ...body]).map((row) => cellsIn(ahead, [row], columns))
  return tableBlock({align, ...(headless && {headRows: 0})}, rows, end + Number(isClosed))
})
