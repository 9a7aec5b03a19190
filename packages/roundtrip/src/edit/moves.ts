// Text that a reviewer moved takes its source along, so that its citations and formulas stay live.
import {type Char, isBlank, isObject, keyOf, lettersOf} from '../chars.ts'
import type {Change} from '../match/changes.ts'
import type {SourceChar} from '../source/current.ts'
import {rangesOf} from './places.ts'

/** A removed passage, or a link, a citation or the like in one. */
export interface Cut {
  change: Change
  chars: SourceChar[]
  source: string
  key: string
  /** The text on its two sides. */
  context: [string, string]
}

/** A cut that comes back at an offset of the added text. */
export interface Paste {
  at: number
  cut: Cut
}

const contextLength = 8

export function cutsOf(
  change: Change,
  chars: readonly SourceChar[],
  from: number,
  to: number
): Cut[] {
  let [start, end] = [from, to]
  while (start < end && isBlank(chars[start])) start++
  while (start < end && isBlank(chars[end - 1])) end--
  const spans = new Set(chars.slice(start, end).flatMap((char) => char.spans ?? []))
  const inner = [...spans].filter((span) => !span.format && span.from >= from && span.to <= to)

  return [{from: start, to: end}, ...inner].flatMap((part) => {
    const ranges = rangesOf(chars, part.from, part.to)
    if (!ranges?.length) return []
    const own = chars.slice(part.from, part.to)
    const context: Cut['context'] = [
      keyOf(chars.slice(Math.max(part.from - contextLength, 0), part.from)),
      keyOf(chars.slice(part.to, part.to + contextLength))
    ]
    const source = ranges.map(({file, start, end}) => file.text.slice(start, end)).join('')
    const isWorthIt = own.length >= 40 || own.some(({spans}) => spans?.some(({format}) => !format))
    return isWorthIt ? {change, chars: own, source, key: keyOf(own), context} : []
  })
}

/** The cuts are the longest first. A short one counts only with the text that was beside it. */
export function pastesIn(change: Change, added: readonly Char[], cuts: readonly Cut[]): Paste[] {
  const key = keyOf(added)
  const pastes: Paste[] = []
  for (const cut of cuts) {
    const {length} = cut.key
    for (let at = key.indexOf(cut.key); at >= 0; at = key.indexOf(cut.key, at + 1)) {
      const [before, after] = [key.slice(0, at), key.slice(at + length)]
      const isSure =
        length >= 3 * contextLength ||
        before.endsWith(cut.context[0]) ||
        after.startsWith(cut.context[1]) ||
        cut.chars.some(isObject) ||
        added.every((char, index) => isBlank(char) || (index >= at && index < at + length)) ||
        (cut.change === change && !/[\p{L}\p{N}]/u.test(before.slice(-1) + after.slice(0, 1)))
      const isFree = pastes.every(
        (other) => other.at >= at + length || other.at + other.cut.key.length <= at
      )
      const isSame = cut.chars.every(
        (char, index) => lettersOf(char) === lettersOf(added[at + index])
      )
      if (isSure && isFree && isSame) pastes.push({at, cut})
    }
  }
  return pastes.sort((one, other) => one.at - other.at)
}
