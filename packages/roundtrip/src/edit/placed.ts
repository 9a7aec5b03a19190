import {type Char, collapse, isBlank, isEnd, isSpace} from '../chars.ts'
import type {Change} from '../match/changes.ts'
import type {Match} from '../match/match.ts'
import type {SourceChar} from '../source/current.ts'

/** A change, with the characters of the current text that it replaces. */
export interface Placed {
  change: Change
  from: number
  to: number
  added: Char[]
}

/** Stands for a neighbour that belongs to another change. */
const unknown: Char = {value: 'x', format: 0, kind: ''}

/**
 * Nothing if the text there has changed. Its ends move over the spaces that it would leave at the
 * end of a line, beside another space, or inside a marker.
 */
export function place(
  change: Change,
  match: Match,
  chars: readonly SourceChar[]
): Placed | undefined {
  const found = match.placeOf(change)
  if (!found) return undefined
  let {from, to} = found
  const before = ((change.isWhole || match.isKept(change.from - 1)) && chars[from - 1]) || unknown
  const after = (match.isKept(change.to) && chars[to]) || unknown

  // Google Docs writes the format of a style on each run.
  const ofStyle =
    (match.view[match.inView(change.from) - 1]?.format ?? 0) & ~(chars[from - 1]?.format ?? 0)
  const added = collapse([before, ...change.added, after])
    .filter((char) => char !== before && char !== after)
    .map((char) => ({...char, format: char.format & ~ofStyle}))
  const isRemoval = added.length === 0
  if (from === to && (isRemoval || (isEnd(after) && added.every(isBlank))))
    return {change, from, to, added: []}
  if (change.isWhole) return {change, from, to, added}

  const first = added[0] ?? after
  const closes = chars[from - 1]?.spans?.some((span) => span.to <= to && span.to > from)
  const opens = chars[to]?.spans?.some((span) => span.from >= from && span.from < to)
  if (isSpace(before) && (isEnd(first) || (isSpace(first) && closes))) from--
  else if (isRemoval && isBlank(before) && isSpace(after)) to++
  else if (isRemoval && isSpace(before) && closes && isSpace(chars[to - 1]))
    [from, to] = [from - 1, to - 1]
  else if (isRemoval && isSpace(after) && opens && isSpace(chars[from]))
    [from, to] = [from + 1, to + 1]
  if (isEnd(added.at(-1)) && isSpace(after)) to++
  return {change, from, to, added}
}
