// Checks a plan by building the edited sources: they must read as the reviewer meant, and no otherwise.
import {type Char, collapse, isEnd, signs, textOf} from './chars.ts'
import type {Made} from './edit/change.ts'
import {Alignment} from './match/align.ts'
import type {Written} from './plan.ts'
import type {Current, SourceChar} from './source/current.ts'
import {fold} from './source/locate.ts'

export type Item = Made | Written

/** A character, and the offset in the current text that it stands at. */
interface Expected extends Char {
  at: number
}

/** Gives the document with the edits of some items, or nothing if it has an error. */
export type Rebuild = (items: readonly Item[]) => Promise<Current | undefined>

const atom = '\uFFFC'

/** The items that do something other than they should. None if all is well. */
export async function findFaults(
  current: Current,
  items: readonly Item[],
  rebuild: Rebuild
): Promise<Item[]> {
  const faultsOf = async (some: readonly Item[]): Promise<number[]> =>
    compare(current, some, await rebuild(some))
  const faults = items.length > 0 ? await faultsOf(items) : []
  if (faults.length === 0) return []
  const near = new Set(faults.flatMap((offset) => nearestIn(current.chars, items, offset) ?? []))
  if (near.size > 0) return [...near]

  // The harm shows elsewhere, as when a heading that a link names is changed. Find its cause by halving.
  let [good, bad] = [0, items.length]
  while (bad - good > 1) {
    const middle = (good + bad) >> 1
    if ((await faultsOf(items.slice(0, middle))).length > 0) bad = middle
    else good = middle
  }
  return items.slice(good, bad)
}

/** The offsets in the current text near which the edited one is wrong. */
function compare(current: Current, items: readonly Item[], edited: Current | undefined): number[] {
  if (!edited) return [0]
  const expected = collapse(
    expectedOf(
      current.chars,
      items.filter((item) => 'pastes' in item)
    )
  )
  const actual = collapse(
    edited.chars.flatMap((char, at) => typedPart(char, edited.chars[at - 1], at))
  )
  const [wanted = '', found = ''] = [expected, actual].map(textOf)
  const faults = new Alignment(wanted, found).differences().map(({from}) => expected[from]?.at ?? 0)
  const isWorse = warningsOf(edited) > warningsOf(current)
  return faults.length === 0 && isWorse ? [0] : faults
}

function warningsOf({run}: Current): number {
  return run.file.messages.filter(({fatal}) => fatal === false).length
}

function expectedOf(chars: readonly SourceChar[], made: readonly Made[]): Expected[] {
  const isRemoved = new Uint8Array(chars.length)
  const added = new Map<number, Expected[]>()
  const pasted = new Set(made.flatMap(({pastes}) => pastes.flatMap(({cut}) => cut.chars)))
  const lostNotes = new Set<Char | undefined>()
  for (const one of made) {
    isRemoved.fill(1, one.from, one.to)
    added.set(one.from, [...(added.get(one.from) ?? []), ...addedBy(one)])
    for (const char of chars.slice(one.from, one.to)) if (!pasted.has(char)) lostNotes.add(char)
  }
  const kept = chars.flatMap((char, at) => [
    ...(added.get(at) ?? []),
    ...(isRemoved[at] || lostNotes.has(char.noteMark) ? [] : typedPart(char, chars[at - 1], at))
  ])
  return [...kept, ...(added.get(chars.length) ?? [])]
}

function addedBy({added, pastes, from}: Made): Expected[] {
  return added.flatMap((char, index) => {
    const paste = pastes.find(({at, cut}) => at <= index && index < at + cut.chars.length)
    if (!paste)
      return char.value === '\n' ? folded(char, atom, from) : folded(char, char.value, from)
    const {chars} = paste.cut
    return typedPart(chars[index - paste.at] as SourceChar, chars[index - paste.at - 1], from)
  })
}

/** Numbers and citations may change with the text, so each counts as one character, or as none. */
function typedPart(char: SourceChar, previous: SourceChar | undefined, at: number): Expected[] {
  const span = char.spans?.at(-1)
  if (span?.isAtom) return previous?.spans?.at(-1) === span ? [] : folded(char, atom, at)
  return isEnd(char) || char.block ? folded(char, char.value, at) : []
}

function folded(char: Char, value: string, at: number): Expected[] {
  const text = value === signs.cellEnd ? signs.paragraphEnd : fold(value) || ' '
  return text.split('').map((unit) => ({value: unit, format: 0, kind: char.kind, at}))
}

/** The item nearest to an offset, in the same paragraph. Of two, the later, since comments come last. */
function nearestIn(
  chars: readonly SourceChar[],
  items: readonly Item[],
  offset: number
): Item | undefined {
  if (offset === 0) return undefined
  let [start, end] = [offset, offset]
  while (start > 1 && !isEnd(chars[start - 1])) start--
  while (end < chars.length && !isEnd(chars[end])) end++
  const distances = items.flatMap((item) => {
    const {from, to} =
      'pastes' in item
        ? item
        : (item.comment.about ?? {from: item.comment.at ?? 0, to: item.comment.at ?? 0})
    return to >= start && from <= end
      ? {item, distance: Math.max(from - offset, offset - to, 0)}
      : []
  })
  return distances.reverse().sort((one, other) => one.distance - other.distance)[0]?.item
}
