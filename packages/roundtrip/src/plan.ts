// Decides what becomes of each change and remark: an edit, a comment or an item of the list.
import {type Char, keyOf, shorten, withoutBlankEnds, wordsOf} from './chars.ts'
import type {WordDocument} from './docx/read.ts'
import {type Made, makeChange} from './edit/change.ts'
import {type Comment, CommentWriter, findComment, presenceIn} from './edit/comments.ts'
import {type Cut, cutsOf, pastesIn} from './edit/moves.ts'
import {type Placed, place} from './edit/placed.ts'
import type {Edit} from './edit/write.ts'
import {
  type Change,
  changesNothing,
  describeChange,
  findChanges,
  isUpdate,
  withoutUntypable
} from './match/changes.ts'
import {withContext} from './match/differences.ts'
import {Match} from './match/match.ts'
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
  /** Tracked changes of fonts and margins, and those of an update of the contents. */
  readonly leftOut: Comment[] = []
  /** How many changes and comments the source has already. */
  present: number
  readonly #current: Current
  readonly #isPresent: (comment: Comment) => boolean
  readonly #placed = new Map<Change, Placed>()
  readonly #cuts: Cut[]
  /** Each remark, and for each change the comment that can stand for it. */
  readonly #comments = new Map<Comment, Change | undefined>()
  /** How often each has failed the check. */
  readonly #failures = new Map<Change | Comment, number>()

  constructor(document: WordDocument, current: Current) {
    const [chars, remarks] = withoutUntypable(document.chars, document.remarks)
    const changes = findChanges(chars)
    this.match = new Match(chars, changes, current.chars)
    this.present = this.match.present.size
    this.#current = current
    this.#isPresent = presenceIn(current)

    for (const change of changes) if (!this.match.present.has(change)) this.#addChange(change)
    for (const remark of remarks) {
      this.#addComment(
        findComment(remark, quoteOf(chars.slice(remark.from, remark.to)), this.match)
      )
    }
    for (const change of findChanges(document.margins)) {
      const text = `In a header or footer: ${describeChange(change)}`
      this.#addComment(findComment({...change, from: 0, text}, '', this.match))
    }
    this.#cuts = [...this.#placed.values()]
      .flatMap(({change, from, to}) => cutsOf(change, current.chars, from, to))
      .sort((one, other) => other.key.length - one.key.length)
  }

  #addChange(change: Change): void {
    const {match} = this
    const {removed, added, isWhole} = change
    if (changesNothing(change)) return
    if (isUpdate(change)) {
      this.#addComment(findComment({...change, text: ''}, quoteOf([...removed, ...added]), match))
      return
    }
    // Quotes and spaces of other kinds compare as equal, so a second run could not find these.
    const placed =
      keyOf(removed) === keyOf(added) ? undefined : place(change, match, this.#current.chars)
    // Such as a second space, which Markdown does not keep.
    if (placed && placed.from === placed.to && placed.added.length === 0) return

    const around = withContext(match.view, match.inView(change.from), match.inView(change.to))
    const quote = isWhole || removed.length > 20 ? '' : shorten(around)
    const comment = findComment({...change, text: describeChange(change)}, quote, match)
    const isNew = this.#addComment({...comment, about: undefined}, change)
    if (isNew && placed) this.#placed.set(change, placed)
  }

  /** Gives whether it is to be written. */
  #addComment(comment: Comment, change?: Change): boolean {
    if (comment.text === '') this.leftOut.push(comment)
    else if (this.#isPresent(comment)) this.present++
    else this.#comments.set(comment, change)
    return this.#comments.has(comment)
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

function quoteOf(chars: readonly Char[]): string {
  return shorten(wordsOf(withoutBlankEnds(chars)))
}
