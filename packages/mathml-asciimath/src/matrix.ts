import {isBar, isComma} from './pair.ts'
import type {Expression, Group, Matrix} from './types.ts'

/** Reads a group as a matrix, if it lists rows that have the same brackets and the same length. */
export function toMatrix({open, close, children}: Group): Matrix | undefined {
  const first = children[0]
  if (first?.type !== 'group') return undefined
  const brackets = first.open + first.close
  if (brackets !== '()' && brackets !== '[]') return undefined
  // `{(1,2),(3,4)}` is a set of pairs.
  if (brackets === '()' && open !== '' && close === '}') return undefined

  const rows: Expression[][][] = []
  for (const items of splitAtCommas(children)) {
    const row = items[0]
    if (items.length !== 1 || row?.type !== 'group' || row.open + row.close !== brackets) {
      return undefined
    }
    rows.push(splitAtCommas(row.children))
  }

  const width = rows[0]?.length ?? 0
  if (rows.some((row) => row.length !== width)) return undefined
  // `((x))` is only doubly bracketed.
  if (rows.length === 1 && width === 1) return undefined

  const isRule = Array.from(
    {length: width},
    (_, column) => column > 0 && column < width - 1 && rows.every((row) => isLoneBar(row[column]))
  )
  return {
    type: 'matrix',
    open,
    close,
    rows: rows.map((row) => row.filter((_, column) => !isRule[column])),
    rules: isRule.flatMap((rule, column) => (rule ? [] : [isRule[column + 1] === true]))
  }
}

function isLoneBar(cell: Expression[] | undefined): boolean {
  return cell?.length === 1 && isBar(cell[0])
}

function splitAtCommas(items: readonly Expression[]): Expression[][] {
  const parts: Expression[][] = [[]]
  for (const item of items) {
    if (isComma(item)) parts.push([])
    else parts.at(-1)?.push(item)
  }
  return parts
}
