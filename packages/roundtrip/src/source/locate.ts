// Finds the exact bytes behind each character of a piece of text.
import {decodeString} from 'micromark-util-decode-string'
import {quotes} from '../chars.ts'
import type {Range} from './files.ts'

/** A line's end with the next line's `>`, an escape, an entity, or one unit. */
const typedUnit = /[\r\n][\s>]*|\\[!-/:-@[-`{-~]|&#?\w{1,31};|[\s\S]/g
const spelledOut: Record<string, string> = {'–': '--', '—': '---', '…': '...'}

/** The same for text as it is typed and as it is shown. Spaces are left out. */
export function fold(text: string): string {
  // It is called for each character of a book, and most are letters.
  if (/^\w$/.test(text)) return text
  return text
    .replace(quotes, '"')
    .replace(/[–—…]/g, (sign) => spelledOut[sign] ?? sign)
    .replace(/[\s\u200E]/g, '')
}

/**
 * For each unit of `shown`, where it was typed within `range`. Nothing unless it was typed there
 * exactly once, apart from the places that `isFree` refuses.
 */
export function locate(
  shown: string,
  range: Range,
  isFree: (range: Range) => boolean
): (Range | undefined)[] | undefined {
  const {file} = range
  const wanted = fold(shown)
  if (wanted === '') {
    // The punctuation before it may have moved in front of a note's mark.
    const signs = /^(\p{P}*)\s[\s>]*$/u.exec(file.text.slice(range.start, range.end))?.[1]
    const isSpace = shown.length === 1 && signs !== undefined
    return isSpace ? [{...range, start: range.start + signs.length}] : undefined
  }

  let typed = ''
  const units: Range[] = []
  for (const {0: unit, index} of file.text.slice(range.start, range.end).matchAll(typedUnit)) {
    const folded = /^\s/.test(unit) ? '' : fold(unit.length > 1 ? decodeString(unit) : unit)
    const start = range.start + index
    typed += folded
    while (units.length < typed.length) units.push({file, start, end: start + unit.length})
  }
  const between = (first: number, last: number): Range => ({
    file,
    start: units[first]?.start ?? 0,
    end: units[last]?.end ?? 0
  })

  const found: number[] = []
  for (let at = typed.indexOf(wanted); at >= 0; at = typed.indexOf(wanted, at + 1)) {
    if (isFree(between(at, at + wanted.length - 1)) && found.push(at) > 1) return undefined
  }
  const [first] = found
  if (first === undefined) return undefined

  let at = first
  return shown.split('').map((unit, index) => {
    const {length} = fold(unit)
    at += length
    if (length > 0) return between(at - length, at - 1)
    // A space is all that was typed between its neighbours.
    const start = units[at - 1]?.end ?? range.start
    const end = units[at]?.start ?? range.end
    return start < end && fold(shown[index - 1] ?? 'x') ? {file, start, end} : undefined
  })
}
