import type {Run} from '@snekdown/core'
import {mathDependencies} from '../reuse.ts'
import {type PlainTex, TexReader} from './reader.ts'

type Request = Parameters<TexReader['read']>

/** A formula and its plain TeX, as JSON. One that could not be read has none. */
type Reading = [request: Request, plain?: Omit<PlainTex, 'sourceOffset'>]

/**
 * Reads a document's formulas, in their order. As long as they are those of the last build, the
 * macros are too, and so the results come from the run's cache.
 */
export class Readings {
  readonly #run: Run
  readonly #reader: TexReader
  readonly #key: string[]
  readonly #readings: Reading[] = []
  /** What the reader itself has made of the first formulas. */
  readonly #read: (PlainTex | undefined)[] = []
  #kept: Reading[] | undefined
  #isStale = false

  constructor(run: Run) {
    this.#run = run
    this.#reader = new TexReader(run.limits)
    this.#key = [run.entry.path ?? '', JSON.stringify(run.limits)]
  }

  /** As the reader's method. Call it before the first formula. */
  readPreamble(source: string): ReturnType<TexReader['readPreamble']> {
    this.#key.push(source)
    return this.#reader.readPreamble(source)
  }

  /** As the reader's method. */
  read(...request: Request): PlainTex {
    this.#kept ??= this.#run.cache?.getJson<Reading[]>('tex', this.#key) ?? []
    const index = this.#readings.length
    const [asked, kept] = this.#kept[index] ?? []
    this.#isStale ||= !asked?.every((part, at) => part === request[at])
    const reading: Reading = [request]
    this.#readings.push(reading)

    if (this.#isStale || !kept) {
      this.#readUpTo(index)
      // The reader has had this formula, even if it throws.
      this.#read.push(undefined)
      try {
        const plain = this.#reader.read(...request)
        this.#read[index] = plain
        reading[1] = plain
        return plain
      } finally {
        this.#noteDefinition(this.#reader.leaves())
      }
    }
    reading[1] = kept
    this.#noteDefinition(kept.leaves)
    const sourceOffset = (offset: number): number => {
      this.#readUpTo(index + 1)
      return this.#read[index]?.sourceOffset(offset) ?? 0
    }
    return {...kept, sourceOffset}
  }

  /** Call this after the last formula. */
  save(): void {
    if (this.#isStale) this.#run.cache?.set('tex', this.#key, JSON.stringify(this.#readings))
  }

  #noteDefinition(leaves: PlainTex['leaves']): void {
    if (leaves === 'definition') mathDependencies(this.#run).hasDefinitions = true
  }

  /** Let the reader catch up with the formulas that came from the cache. */
  #readUpTo(end: number): void {
    for (const [request] of this.#readings.slice(this.#read.length, end)) {
      this.#read.push(this.#reader.read(...request))
    }
  }
}
