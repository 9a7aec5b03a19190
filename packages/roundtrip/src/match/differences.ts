// What differs between the returned file and the source, though no change is tracked there.
import {type Char, isBlank, isEnd, lettersOf, signs, wordsOf} from '../chars.ts'
import type {Current, SourceChar} from '../source/current.ts'
import {overlap} from '../source/files.ts'
import type {Match} from './match.ts'

export interface Difference {
  /** An offset in the current text. */
  at: number
  returned: string
  current: string
}

export function findDifferences({view, alignment}: Match, {chars, changes}: Current): Difference[] {
  const isVolatile = (run: readonly Char[]): boolean =>
    run.some((char) => char.isVolatile) && run.every((char) => char.isVolatile || isBlank(char))
  const found = alignment.differences().flatMap(({from, to, otherFrom, otherTo}) => {
    const agree = (one: number, other: number): boolean =>
      from < to && otherFrom < otherTo && view[one]?.value === chars[other]?.value
    while (agree(from, otherFrom)) [from, otherFrom] = [from + 1, otherFrom + 1]
    while (agree(to - 1, otherTo - 1)) [to, otherTo] = [to - 1, otherTo - 1]
    // Where a paragraph has moved, its end may be counted with either neighbour.
    const both = [...view.slice(from, to), ...chars.slice(otherFrom, otherTo)]
    if (both.length < 2 && both.every(isEnd)) return []
    if (isVolatile(view.slice(from, to)) || isVolatile(chars.slice(otherFrom, otherTo))) return []
    // The marks of another reviewer's file explain it.
    const [before, after] = [
      chars.slice(0, otherFrom).findLast(isTyped),
      chars.slice(otherTo).find(isTyped)
    ]
    const between = before?.range && after?.range && {...before.range, end: after.range.end}
    if (between && changes.some((range) => overlap(range, between))) return []
    return {
      at: otherFrom,
      returned: withContext(view, from, to),
      current: withContext(chars, otherFrom, otherTo)
    }
  })

  for (const [offset, char] of view.entries()) {
    const at = alignment.at(offset) ?? 0
    const other = chars[at] as SourceChar
    const isRenumbered = /\d/.test(char.value) && char.value !== other.value && !other.isVolatile
    const isOtherFormula = char.value === signs.formula && lettersOf(char) !== lettersOf(other)
    if (at === 0 || found.at(-1)?.at === at - 1 || !(isRenumbered || isOtherFormula)) continue
    found.push({
      at,
      returned: withContext(view, offset, offset + 1),
      current: withContext(chars, at, at + 1)
    })
  }
  return found
}

const isTyped = ({range}: SourceChar): boolean => range !== undefined

/** With the word before it and the word after it. */
export function withContext(chars: readonly Char[], from: number, to: number): string {
  const reach = (start: number, step: number): number => {
    let [offset, spaces] = [start, 0]
    while (chars[offset] && !isEnd(chars[offset]) && Math.abs(offset - start) < 30) {
      if (isBlank(chars[offset]) && ++spaces === 2) break
      offset += step
    }
    return offset
  }
  return wordsOf(chars.slice(reach(from - 1, -1) + 1, reach(to, 1))).trim()
}
