// Decides what becomes of each change and remark: an edit, a comment or an item of the list.
import {type Char, shorten, withoutBlankEnds, wordsOf} from './chars.ts'
import type {WordDocument} from './docx/read.ts'
import type {Remark} from './docx/story.ts'
import {type Made, makeChange, type Placed, tidy} from './edit/change.ts'
import {type Comment, CommentWriter, findComment, presenceIn} from './edit/comments.ts'
import {type Cut, cutsOf, pastesIn} from './edit/moves.ts'
import type {Edit} from './edit/write.ts'
import {type Change, describeChange, findChanges, withoutUntypable} from './match/changes.ts'
import {withContext} from './match/differences.ts'
import {isTypographic, Match} from './match/match.ts'
import type {Current} from './source/current.ts'
import {overlap, type Range} from './source/files.ts'

export interface Written {
  comment: Comment
  edits: Edit[]
  /** The change that it stands for. */
  change: Change | undefined
}

export interface Plan {
  made: Made[]
  written: Written[]
  unplaced: Comment[]
}

export class Planner {
  readonly match: Match
  /** How many changes and comments the source has already. */
  readonly present: number
  /** Tracked changes of fonts, margins and the like. */
  readonly layout: Comment[]
  readonly #current: Current
  readonly #placed = new Map<Change, Placed>()
  readonly #cuts: Cut[]
  /** Each remark, and for each change the comment that can stand for it. */
  readonly #comments = new Map<Comment, Change | undefined>()
  /** How often each has failed the check. */
  readonly #failures = new Map<Change | Comment, number>()

  constructor(document: WordDocument, current: Current) {
    const [chars, remarks] = withoutUntypable(document.chars, document.remarks)
    const changes = findChanges(chars)
    const match = new Match(chars, changes, current.chars)
    const isPresent = presenceIn(current)
    const about = (remark: Remark): Comment => findComment(remark, quoteOf(chars, remark), match)
    let present = match.present.size
    const add = (comment: Comment, change?: Change): boolean => {
      if (isPresent(comment)) present++
      else this.#comments.set(comment, change)
      return this.#comments.has(comment)
    }

    for (const change of changes.filter((one) => !match.present.has(one))) {
      const place = !isTypographic(change) && match.placeOf(change)
      const placed =
        place &&
        tidy(change, current.chars, place, [match.isKept(change.from - 1), match.isKept(change.to)])
      // Such as a second space, which Markdown does not keep.
      if (placed && placed.from === placed.to && placed.added.length === 0) continue
      const found = findComment({...change, text: describeChange(change)}, '', match)
      const quote =
        change.isWhole || change.removed.length > 20
          ? ''
          : shorten(withContext(match.view, match.inView(change.from), match.inView(change.to)))
      if (add({...found, about: undefined, quote}, change) && placed)
        this.#placed.set(change, placed)
    }
    for (const remark of remarks) if (remark.text) add(about(remark))
    for (const change of findChanges(document.margins)) {
      add(
        findComment(
          {...change, from: 0, text: `In a header or footer: ${describeChange(change)}`},
          '',
          match
        )
      )
    }

    this.match = match
    this.present = present
    this.layout = remarks.filter(({text}) => !text).map(about)
    this.#current = current
    this.#cuts = [...this.#placed.values()]
      .flatMap(({change, from, to}) => cutsOf(change, current.chars, from, to))
      .sort((one, other) => other.key.length - one.key.length)
  }

  /** The next plan has a more careful way to write it. */
  distrust(item: Made | Written): void {
    const key = 'comment' in item ? item.comment : item.change
    this.#failures.set(key, (this.#failures.get(key) ?? 0) + 1)
  }

  plan(): Plan {
    const made = this.#makeChanges()
    const isMade = new Set(made.map(({change}) => change))
    const writer = new CommentWriter(
      this.#current,
      made.flatMap(({edits}) => edits)
    )
    const plan: Plan = {made, written: [], unplaced: []}
    for (const [comment, change] of this.#comments) {
      if (change && isMade.has(change)) continue
      const edits = writer.write(comment, this.#failures.get(comment) ?? 0)
      if (edits) plan.written.push({comment, edits, change})
      else plan.unplaced.push(comment)
    }
    return plan
  }

  /** The two halves of a move are made together, or not at all. */
  #makeChanges(): Made[] {
    const taken: Range[] = [...this.#current.changes]
    const made = new Map<Change, Made>()
    for (const [change, placed] of this.#placed) {
      const one = !this.#failures.has(change) && makeChange(placed, this.#current.chars, this.#cuts)
      if (!one || one.edits.some((edit) => taken.some((range) => overlap(range, edit)))) continue
      taken.push(...one.edits)
      made.set(change, one)
    }
    for (let size = -1; size !== made.size; ) {
      size = made.size
      for (const change of new Set(this.#comments.values())) {
        const pastes = change ? pastesIn(change, change.added, this.#cuts) : []
        const halves = change ? [change, ...pastes.map(({cut}) => cut.change)] : []
        if (halves.some((half) => !made.has(half))) for (const half of halves) made.delete(half)
      }
    }
    return [...made.values()]
  }
}

function quoteOf(chars: readonly Char[], {from, to}: Remark): string {
  return shorten(wordsOf(withoutBlankEnds(chars.slice(from, to))))
}
