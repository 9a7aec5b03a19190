// Colours for the languages that highlight.js knows and Typst does not.
import {highlight, tokensIn} from '@snekdown/prepare'
import {array} from './syntax.ts'

/**
 * A Typst array with, for each line, its coloured pieces as `(start, end, color)` in bytes.
 * There is none if the language is unknown.
 */
export function colorsOf(language: string, code: string): string | undefined {
  const html = highlight(language, code)
  if (html === undefined) return undefined
  const lines: string[][] = [[]]
  let at = 0
  for (const {text, kind} of tokensIn(html)) {
    for (const [index, part] of text.split('\n').entries()) {
      if (index > 0) lines.push([])
      const start = index > 0 ? 0 : at
      at = start + Buffer.byteLength(part)
      if (kind && part) lines.at(-1)?.push(`(${start}, ${at}, "${kind}")`)
    }
  }
  return array(lines.map(array))
}
