import type {SnekFormula} from '@snekdown/model'

/** Characters that mean something else in TeX. */
export const escapes = new Map([
  ...Array.from('#$%&_', (sign) => [sign, `\\${sign}`] as const),
  ['{', '\\lbrace'],
  ['}', '\\rbrace'],
  ['\\', '\\backslash'],
  ['^', '\\hat{}'],
  ['~', '\\sim']
])

/** TeX engines disagree on escapes in text, so special characters stand outside it. */
export function inText(value: string): string {
  const parts = value.replace(/\s/g, ' ').split(/([#$%&_{}\\^~])/)
  return parts
    .map((part, at) => (at % 2 ? escapes.get(part) : part && `\\text{${part}}`))
    .join(' ')
    .trim()
}

/** The TeX of a formula that `formulasAsTex` has lowered, or else its source as text. */
export function ownTex({tex, value}: SnekFormula, onOneLine: boolean): string {
  if (!tex) return inText(value) || '{}'
  if (!onOneLine) return tex
  // In a table's cell, `\|` would be read as one bar.
  return tex.replace(/\s+/g, ' ').replace(/\\./g, (pair) => (pair === '\\|' ? '\\Vert ' : pair))
}
