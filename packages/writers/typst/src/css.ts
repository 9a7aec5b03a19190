// CSS values as Typst's. Each function gives nothing for a value that it cannot read.
import {hexOf} from '@snekdown/prepare'

/** Typst's unit for each of CSS's, and how many of it make one. */
const units = new Map<string, [string, number]>([
  ['', ['pt', 0.75]],
  ['px', ['pt', 0.75]],
  ['pc', ['pt', 12]],
  ['rem', ['em', 1]],
  ['ex', ['em', 0.5]],
  ['ch', ['em', 0.5]],
  ...['pt', 'em', 'cm', 'mm', 'in', '%'].map((unit): [string, [string, number]] => [
    unit,
    [unit, 1]
  ]),
  ...['vw', 'vh', 'vmin', 'vmax'].map((unit): [string, [string, number]] => [unit, ['%', 1]])
])

export function rounded(value: number): number {
  return Number(value.toFixed(3))
}

export function lengthOf(css: string | undefined): string | undefined {
  const [, amount, typed = ''] =
    /^(\d{0,6}\.?\d+)([a-z%]*)$/.exec(css?.trim().toLowerCase() ?? '') ?? []
  const [unit, factor] = units.get(typed) ?? []
  const size = rounded(Number(amount) * (factor ?? 0))
  return size > 0 ? `${size}${unit}` : undefined
}

export function fontSizeOf(css: string | undefined): string | undefined {
  const length = lengthOf(css)
  return length?.endsWith('%') ? `${rounded(Number.parseFloat(length) / 100)}em` : length
}

export function colorOf(css: string | undefined): string | undefined {
  const hex = hexOf(css)
  return hex && `rgb("#${hex}")`
}
