// What differs between the returned file and the source, though no change is tracked there.
import {type Char, isBlank, isEnd, lettersOf, signs, withoutBlankEnds, wordsOf} from '../chars.ts'
import type {Current, SourceChar} from '../source/current.ts'
import {overlap} from '../source/files.ts'
import type {Match} from './match.ts'

export interface Difference {
  /** An offset in the current text. */
  at: number
  returned: string
  /** Absent if the source has the same words in another place. */
  current?: string
}

export function findDifferences(match: Match, current: Current): Difference[] {
  const moves = otherPlaces(match)
  return [...otherWords(match, current, moves.length > 0), ...otherValues(match, current), ...moves]
}

function otherWords({view, alignment}: Match, current: Current, hasMoves: boolean): Difference[] {
  const {chars} = current
  return alignment.differences().flatMap(({from, to, otherFrom, otherTo}) => {
    const agree = (one: number, other: number): boolean =>
      from < to && otherFrom < otherTo && view[one]?.value === chars[other]?.value
    while (agree(from, otherFrom)) [from, otherFrom] = [from + 1, otherFrom + 1]
    while (agree(to - 1, otherTo - 1)) [to, otherTo] = [to - 1, otherTo - 1]

    const sides = [view.slice(from, to), chars.slice(otherFrom, otherTo)]
    // LibreOffice drops a paragraph's last line break if a page break follows.
    if (sides.flat().every(({value}) => value === '\n' && isEnd(view[to]))) return []
    // Where a paragraph has moved, its end may be counted with either neighbour.
    const isEndOnly =
      hasMoves &&
      (from === to || otherFrom === otherTo) &&
      /^\p{P}? ¶ $/u.test(wordsOf(sides.flat()))
    if (isEndOnly || sides.some(isVolatile) || isMarked(current, otherFrom, otherTo)) return []
    return {
      at: otherFrom,
      returned: withContext(view, from, to),
      current: withContext(chars, otherFrom, otherTo)
    }
  })
}

function isVolatile(chars: readonly Char[]): boolean {
  const text = chars.filter((char) => !isBlank(char))
  return text.length > 0 && text.every((char) => char.isVolatile)
}

/** Whether a change stands there, such as one from another reviewer's file. */
function isMarked({chars, changes}: Current, from: number, to: number): boolean {
  const isTyped = ({range}: SourceChar): boolean => range !== undefined
  const before = chars.slice(Math.max(from - 100, 0), from).findLast(isTyped)?.range
  const after = chars.slice(to, to + 100).find(isTyped)?.range
  const file = before?.file ?? after?.file
  if (!file) return false
  const between = {
    file,
    start: before?.start ?? 0,
    end: after?.file === file ? after.end : file.text.length
  }
  return changes.some((range) => overlap(range, between))
}

/** Numbers and formulas are aligned whatever their values. */
function otherValues({view, alignment}: Match, {chars}: Current): Difference[] {
  let last = 0
  return view.flatMap((char, offset) => {
    const at = alignment.at(offset)
    const other = chars[at ?? -1]
    const isRenumbered = char.value !== other?.value && /\d/.test(char.value) && !other?.isVolatile
    const isOtherFormula = char.value === signs.formula && lettersOf(char) !== lettersOf(other)
    if (at === undefined || !(isRenumbered || isOtherFormula)) return []
    const isSameNumber = offset === last + 1
    last = offset
    return isSameNumber
      ? []
      : {
          at,
          returned: withContext(view, offset, offset + 1),
          current: withContext(chars, at, at + 1)
        }
  })
}

/** Notes change their order with their marks. */
function otherPlaces({view, alignment}: Match): Difference[] {
  let last = 0
  return view.flatMap((char, offset) => {
    const at = alignment.at(offset)
    if (at === undefined || char.noteMark || char.isVolatile) return []
    const goesBack = at < last
    last = at
    return goesBack
      ? {at, returned: wordsOf(withoutBlankEnds(view.slice(offset, offset + 40)))}
      : []
  })
}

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
