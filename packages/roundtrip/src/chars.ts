// A Word document as one row of characters, so that it does not matter how its runs were split.

/** What is not text. Unicode keeps these code points for a program's own use. */
export const signs = {
  paragraphEnd: '\uFDD0',
  cellEnd: '\uFDD1',
  formula: '\uFDD2',
  picture: '\uFDD3',
  note: '\uFDD4'
}

/** The bits of `Char.format`. */
export const formats = {bold: 1, italic: 2, superscript: 4, subscript: 8}

/** One UTF-16 unit, or one of the `signs`. */
export interface Char {
  value: string
  format: number
  /** Of its paragraph: `text`, `heading 2`, `item 0`, or the name of another style. */
  kind: string
  /** Who added it, with tracking on. */
  added?: string | undefined
  removed?: string | undefined
  /** It may differ between two files though nobody typed, as a field's result does. */
  isVolatile?: boolean | undefined
  /** The text of a formula or a note. */
  content?: string | undefined
  /** The mark of the note that it stands in. */
  noteMark?: Char | undefined
}

export const isEnd = (char: Char | undefined): boolean =>
  char?.value === signs.paragraphEnd || char?.value === signs.cellEnd

export const isSpace = (char: Char | undefined): boolean => char?.value === ' '

export const isBlank = (char: Char | undefined): boolean => isSpace(char) || isEnd(char)

export const isKept = (char: Char | undefined): boolean => !char?.added && !char?.removed

export const isObject = ({value}: Char): boolean =>
  value === signs.formula || value === signs.picture || value === signs.note

export const quotes = /["'‘’‚“”„«»‹›「」『』]/g

/** Text for comparing, with one unit for each character. A build may change quotes and spaces. */
export function keyOf(chars: readonly Char[]): string {
  return textOf(chars).replace(quotes, '"').replaceAll('\u00A0', ' ')
}

export function textOf(chars: readonly Char[]): string {
  return chars.map(({value}) => value).join('')
}

/** Leave out what Markdown does not keep: empty paragraphs, and spaces at their ends or in a row. */
export function collapse<Kept extends Char>(chars: readonly Kept[]): Kept[] {
  const kept: Kept[] = []
  for (const char of chars) {
    if (isEnd(char) && isSpace(kept.at(-1))) kept.pop()
    const last = kept.at(-1)
    if (isSpace(char) && isBlank(last)) continue
    if (char.value === signs.paragraphEnd && isEnd(last)) continue
    kept.push(char)
  }
  return kept
}

export function withoutBlankEnds<Kept extends Char>(chars: readonly Kept[]): Kept[] {
  const isText = (char: Char): boolean => !isBlank(char)
  return chars.slice(Math.max(chars.findIndex(isText), 0), chars.findLastIndex(isText) + 1)
}

/** The characters as words for a person. */
export function wordsOf(chars: readonly Char[]): string {
  const words = chars.map(({value, content}) => {
    if (value === signs.formula) return content
    if (value === signs.note) return ` (footnote: ${content})`
    if (value === signs.picture) return '(picture)'
    return value === signs.paragraphEnd ? ' ¶ ' : value === signs.cellEnd ? ' | ' : value
  })
  return words.join('').replace(/\s+/g, ' ')
}

/** The start and the end of a long text. */
export function shorten(words: string, most = 60): string {
  const all = [...words.trim()]
  if (all.length <= most) return all.join('')
  return `${all.slice(0, most / 2).join('')}…${all.slice(-most / 2).join('')}`
}

/** What tells one formula or note from another. Programs write a formula's signs in their own ways. */
export function lettersOf(char: Char | undefined): string {
  const letters = char?.content?.normalize('NFKC').match(/[\p{Lu}\p{Ll}\p{Lo}\d]/gu) ?? []
  return letters.sort().join('')
}
