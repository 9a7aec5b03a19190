import type {SnekEquation} from '@snekdown/model'
import {environmentOf, linesOf} from '@snekdown/portable'

/** Bare TeX with the numbers of its rows, for a format that does not count. */
export function withRowNumbers(tex: string, {rows = []}: SnekEquation): string {
  const numbers = rows.map(({number}) => (number ? numberAsTex(number) : ''))
  if (!numbers.some(Boolean)) return tex
  const lines = linesOf(tex)
  if (!lines) return `${tex} ${numbers.join(' ')}`
  if (lines.name === 'gathered') {
    return environmentOf({
      ...lines,
      rows: lines.rows.map((row, at) => `${row} ${numbers[at] ?? ''}`)
    })
  }
  // The numbers get a column of their own.
  const tabsIn = (row: string): number => row.replace(/\\begin.*\\end|\\./gs, '').split('&').length
  const most = Math.max(...lines.rows.map(tabsIn))
  const numbered = lines.rows.map(
    (row, at) => `${row} ${'&'.repeat(most - tabsIn(row) + 1)} ${numbers[at] ?? ''}`
  )
  const argument = lines.name === 'array' ? lines.argument.replace('}', 'r}') : lines.argument
  return environmentOf({...lines, argument, rows: numbered})
}

export function numberAsTex(number: string): string {
  return `\\qquad\\text{(${number.replace(/[\\{}$%&#^_~]/g, '')})}`
}
