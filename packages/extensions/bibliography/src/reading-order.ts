import type {Place} from '@snekdown/core'
import type {Group} from './style.ts'

/** A group of citations, or the mark of the footnote with that identifier. */
type Stop = Group | string

export interface Reading {
  groups: Group[]
  /** For a group in a footnote, or that becomes one: the footnote's number. */
  notes: Map<Group, number>
}

/** Notes where citations and footnote marks stand. A footnote without a mark is never read. */
export class ReadingOrder {
  readonly #body: Stop[] = []
  readonly #footnotes = new Map<string, Stop[]>()
  readonly #chapters = new Map<string, number>()

  /** A footnote belongs to the chapter of its first mark, wherever it is defined. */
  setChapter(footnote: string, place: Place, chapter: number): void {
    const isInText = footnoteAround(place) === undefined
    if (isInText && !this.#chapters.has(footnote)) this.#chapters.set(footnote, chapter)
  }

  add(stop: Stop, place: Place): void {
    const footnote = footnoteAround(place)
    if (footnote === undefined) this.#body.push(stop)
    else if (this.#footnotes.has(footnote)) this.#footnotes.get(footnote)?.push(stop)
    else this.#footnotes.set(footnote, [stop])
  }

  hasFootnotes(): boolean {
    return this.#body.some((stop) => typeof stop === 'string')
  }

  /** Footnotes are read after the text. If citations become footnotes, they take turns. */
  read(asNotes: boolean): Reading {
    const groups: Group[] = []
    const notes = new Map<Group, number>()
    const shown = new Set<Stop>()
    const take = (stop: Stop): void =>
      void (typeof stop === 'string' ? shown.add(stop) : groups.push(stop))

    for (const stop of this.#body) asNotes ? shown.add(stop) : take(stop)
    let number = 0
    // The set grows while it is read: a footnote may hold the mark of another.
    for (const note of shown) {
      number++
      for (const stop of typeof note === 'string' ? (this.#footnotes.get(note) ?? []) : [note]) {
        take(stop)
        if (typeof stop === 'string') continue
        notes.set(stop, number)
        if (typeof note === 'string') stop.chapter = this.#chapters.get(note) ?? stop.chapter
      }
    }
    return {groups, notes}
  }
}

export function footnoteAround({ancestors: [outermost]}: Place): string | undefined {
  return outermost?.type === 'footnoteDefinition' ? outermost.identifier : undefined
}
