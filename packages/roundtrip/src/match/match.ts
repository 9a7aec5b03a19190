// Finds each change of the returned file in the document as it is now.
import {lastAtOrBefore} from '@snekdown/core'
import {distance} from 'fastest-levenshtein'
import {type Char, collapse, isBlank, isKept, keyOf} from '../chars.ts'
import type {SourceChar} from '../source/current.ts'
import {Alignment} from './align.ts'
import {findAnchors} from './anchors.ts'
import type {Change} from './changes.ts'

/** Comparing takes the product of two lengths. Beyond this, texts are only equal or not. */
const mostSteps = 2e10

export class Match {
  /** The changes that the source already has, from an earlier run or by its writer's hand. */
  readonly present: Set<Change>
  /** The returned text with those changes and no others, which should be the source's. */
  view: Char[] = []
  alignment: Alignment
  readonly #returned: readonly Char[]
  readonly #offsets: Map<Char, number>

  constructor(
    returned: readonly Char[],
    changes: readonly Change[],
    current: readonly SourceChar[]
  ) {
    this.#returned = returned
    this.#offsets = new Map(returned.map((char, offset) => [char, offset]))
    const key = keyOf(current)
    this.present = guessPresent(returned, changes, key)
    for (;;) {
      this.view = viewOf(returned, 0, returned.length, this.present)
      this.alignment = new Alignment(keyOf(this.view), key, (offset) => !current[offset]?.range)
      const doubted = [...this.present].filter((change) => !this.#shows(change))
      if (doubted.length === 0) break
      for (const change of doubted) this.present.delete(change)
    }
  }

  /** The offset in `view` of the first character at or after an offset of the returned text. */
  inView(offset: number): number {
    return lastAtOrBefore(this.view, offset - 1, (char) => this.#offsets.get(char) ?? 0) + 1
  }

  /** The characters of the current text that a change replaces, if all around them is as it was. */
  placeOf(change: Change): {from: number; to: number} | undefined {
    const [from, to] = [this.inView(change.from), this.inView(change.to)]
    const needsNext = to < this.view.length && !(change.isWhole && to > from)
    if (!this.alignment.has(from - 1, needsNext ? to + 1 : to)) return undefined
    const after = (offset: number): number => (this.alignment.at(offset - 1) ?? 0) + 1
    return {from: after(from), to: after(to)}
  }

  /** New words need only one of their neighbours, since they may change the other, as a term's capital. */
  #shows(change: Change): boolean {
    const [from, to] = [this.inView(change.from), this.inView(change.to)]
    const hasSide = this.alignment.has(from - 1, to) || this.alignment.has(from, to + 1)
    return (hasSide && !this.view.slice(from, to).every(isBlank)) || !!this.placeOf(change)
  }

  /** Whether the character at an offset of the returned text is part of no change. */
  isKept(offset: number): boolean {
    return isKept(this.#returned[offset])
  }
}

function viewOf(chars: readonly Char[], from: number, to: number, made: Iterable<Change>): Char[] {
  const isMade = new Uint8Array(to - from)
  for (const change of made) isMade.fill(1, change.from - from, change.to - from)
  return collapse(
    chars.slice(from, to).filter((char, index) => !(isMade[index] ? char.removed : char.added))
  )
}

/** Between two passages that are unchanged, choose the changes that bring the text nearest to `key`. */
function guessPresent(
  chars: readonly Char[],
  changes: readonly Change[],
  key: string
): Set<Change> {
  const unchanged = keyOf(chars).replace(/[\s\S]/g, (unit, offset) =>
    isKept(chars[offset]) ? unit : '\uFFFF'
  )
  let next = 0

  const present = findAnchors(unchanged, key).gaps.flatMap(({from, to, others}) => {
    const inGap: Change[] = []
    while ((changes[next]?.from ?? to) < to) inGap.push(changes[next++] as Change)
    if (inGap.length === 0) return []
    // With a character on each side, so that spaces collapse as they do in the whole.
    const edge = (offset: number): string => keyOf(chars.slice(offset, offset + 1))
    const wanted = edge(from - 1) + others.map((offset) => key[offset]).join('') + edge(to)
    const isLarge = (to - from) * wanted.length * inGap.length > mostSteps
    const costOf = (made: Iterable<Change>): number => {
      const text = keyOf(viewOf(chars, from - 1, to + 1, made))
      return isLarge ? Number(text !== wanted) : distance(text, wanted)
    }

    const [none, all] = [costOf([]), costOf(inGap)]
    const made = new Set(all < none ? inGap : [])
    let least = isLarge ? 0 : Math.min(none, all)
    const toggle = (change: Change): unknown => made.delete(change) || made.add(change)
    for (let before = Number.POSITIVE_INFINITY; least < before; ) {
      before = least
      for (const change of inGap) {
        if (least === 0) break
        toggle(change)
        const cost = costOf(made)
        if (cost < least) least = cost
        else toggle(change)
      }
    }
    return [...made]
  })
  return new Set(present)
}
