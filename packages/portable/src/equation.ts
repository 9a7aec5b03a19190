import {type SnekEquation, shownNumber} from '@snekdown/model'
import {inText, ownTex} from './tex-text.ts'

const tokens = /\\(?:begin|end)\{[^}]*\}|\\\\|\\.|[{}&]/gs

/** An equation's TeX with its numbers written in: one for each numbered row, and its own. */
export function numberedTex(node: SnekEquation, tex = ownTex(node.children[0], false)): string {
  const number = shownNumber(node)
  const rows = node.rows?.map(shownNumber)
  return (rows ? withRowNumbers(tex, rows) : tex) + (number ? ` \\qquad ${asTex(number)}` : '')
}

function asTex(number: string): string {
  return /^\([\d.]+\)$/.test(number) ? number : inText(number)
}

function withRowNumbers(tex: string, numbers: readonly (string | undefined)[]): string {
  const ends = rowEnds(tex)
  // The numbers get a column of their own, where the table makes as many as it is given.
  const hasColumns = tex.startsWith('\\begin{aligned}')
  const widest = ends.reduce((most, {tabs}) => Math.max(most, tabs), 0)
  let result = ''
  let start = 0
  ends.forEach(({offset, tabs}, row) => {
    const number = numbers[row]
    if (number === undefined) return
    const gap = hasColumns ? '&'.repeat(widest + 2 - (widest % 2) - tabs) : '\\qquad'
    result += `${tex.slice(start, offset).replace(/(?<!\\) $/, '')} ${gap} ${asTex(number)} `
    start = offset
  })
  return result + tex.slice(start)
}

/** Where each row of the outermost table ends, and how many `&` it has. */
function rowEnds(tex: string): {offset: number; tabs: number}[] {
  const ends: {offset: number; tabs: number}[] = []
  let depth = 0
  let tabs = 0
  for (const {0: token, index: offset} of tex.matchAll(tokens)) {
    const closes = token === '}' || token.startsWith('\\end{')
    if (depth === 1 && token === '&') tabs++
    if (depth === 1 && (token === '\\\\' || closes)) {
      ends.push({offset, tabs})
      tabs = 0
    }
    depth += closes ? -1 : Number(token === '{' || token.startsWith('\\begin{'))
  }
  return ends
}
