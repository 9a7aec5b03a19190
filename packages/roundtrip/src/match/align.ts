import {diffArrays} from 'diff'
import {findAnchors, type Gap, word} from './anchors.ts'

const token = new RegExp(`${word.source}|[\\s\\S]`, 'gu')

/** Fewer characters than this agree by chance. */
const shortestRun = 12

/** Which character of one text each character of another is. */
export class Alignment {
  /** By offset in the first text, the offset in the second, or -1. */
  readonly #offsets: Int32Array
  /** Whether a character follows the one before it in the second text too. */
  readonly #follows: Uint8Array
  readonly #used: Uint8Array

  /** A number stands for any other at the offsets of `b` that `mayRenumber` names. */
  constructor(a: string, b: string, mayRenumber: (offset: number) => boolean = () => false) {
    this.#offsets = new Int32Array(a.length).fill(-1)
    this.#follows = new Uint8Array(a.length)
    this.#used = new Uint8Array(b.length)
    const {anchors, gaps} = findAnchors(a, b)
    for (const anchor of anchors) this.#pair(anchor.a, anchor.length, anchor.b, anchor.length)
    for (const gap of gaps) this.#diff(a, b, gap, mayRenumber)

    for (let offset = 1; offset < a.length; offset++) {
      const before = this.at(offset - 1)
      if (before !== undefined && this.at(offset) === before + 1) this.#follows[offset] = 1
    }
    this.#dropShortRuns(Math.min(shortestRun, a.length))
  }

  at(offset: number): number | undefined {
    const found = this.#offsets[offset] ?? -1
    return found < 0 ? undefined : found
  }

  /** Whether all from `from` up to `to` stands in the second text, in one piece. */
  has(from: number, to: number): boolean {
    return this.at(from) !== undefined && !this.#follows.subarray(from + 1, to).includes(0)
  }

  /** Where the texts differ. Text that has only moved is no difference. */
  differences(): {from: number; to: number; otherFrom: number; otherTo: number}[] {
    const seen = this.#used.slice()
    const found = []
    for (let from = 1; from <= this.#offsets.length; from++) {
      const before = this.at(from - 1)
      if (before === undefined || this.#follows[from]) continue
      let [to, otherTo] = [from, before + 1]
      while (this.#offsets[to] === -1) to++
      while (seen[otherTo] === 0) seen[otherTo++] = 1
      if (to > from || otherTo > before + 1) found.push({from, to, otherFrom: before + 1, otherTo})
    }
    return found
  }

  #diff(a: string, b: string, {from, to, others}: Gap, mayRenumber: (at: number) => boolean): void {
    const free = others.filter((offset) => this.#used[offset] === 0)
    const tokensOf = (text: string): string[] => text.match(token) ?? []
    const parts = diffArrays(
      tokensOf(a.slice(from, to)),
      tokensOf(free.map((offset) => b[offset]).join('')),
      {maxEditLength: 1500}
    )
    let [inA, inB, removed] = [from, 0, '']
    for (const part of parts ?? []) {
      const text = part.value.join('')
      const other = free[inB] ?? 0
      if (!part.added && !part.removed) {
        for (let step = 0; step < text.length; step++)
          this.#pair(inA + step, 1, free[inB + step] ?? 0, 1)
      } else if (part.added && /^\d+ \d+$/.test(`${removed} ${text}`) && mayRenumber(other)) {
        this.#pair(inA - removed.length, removed.length, other, text.length)
      }
      removed = part.removed ? text : ''
      if (!part.added) inA += text.length
      if (!part.removed) inB += text.length
    }
  }

  #pair(inA: number, length: number, inB: number, otherLength: number): void {
    for (let step = 0; step < length; step++) {
      this.#offsets[inA + step] =
        inB + (step === length - 1 ? otherLength - 1 : Math.min(step, otherLength - 1))
    }
    this.#follows.fill(1, inA + 1, inA + length)
    this.#used.fill(1, inB, inB + otherLength)
  }

  /** The first character stays, since both texts start with it. */
  #dropShortRuns(least: number): void {
    let from = this.#follows.indexOf(0, 1)
    while (from > 0 && from < this.#offsets.length) {
      let to = from + 1
      while (this.#follows[to]) to++
      const start = this.at(from)
      if (start !== undefined && to - from < least) {
        this.#used.fill(0, start, (this.at(to - 1) ?? 0) + 1)
        this.#offsets.fill(-1, from, to)
        this.#follows.fill(0, from, to)
      }
      from = to
    }
  }
}
