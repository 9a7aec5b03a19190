import {MappedText} from '@snekdown/core'
import {endingOf, linesOf} from './lines.ts'

/** Lines and columns count from 1, and both ends of a range are taken. */
export interface Corner {
  line: number
  column?: number | undefined
}

/** Cuts lines and columns out of one text. A last line ending makes one more, empty line. */
export class Slicer {
  readonly lineCount: number
  /** What `joinLines` puts between lines. */
  readonly ending: string
  readonly #text: MappedText
  readonly #lines: {start: number; end: number}[]

  constructor(text: MappedText) {
    this.#text = text
    this.#lines = Array.from(linesOf(text.value), ({start, end}) => ({start, end}))
    if (this.#lines.at(-1)?.end !== text.length) {
      this.#lines.push({start: text.length, end: text.length})
    }
    this.lineCount = this.#lines.length
    this.ending = endingOf(text.value)
  }

  /** The number of the last line, not counting the empty one after a last line ending. */
  get lastLine(): number {
    const last = this.#lines.at(-1)
    return Math.max(1, this.lineCount - Number(last?.start === last?.end))
  }

  /** Whole lines with their endings, clipped at the end of the text. */
  lines(from: number, to: number): MappedText {
    const startOf = (line: number): number => this.#lines[line - 1]?.start ?? this.#text.length
    return from > to ? MappedText.empty : this.#text.slice(startOf(from), startOf(to + 1))
  }

  /**
   * The lines between two corners, without their endings; in reverse if `from` is the later.
   * The first line starts at the column of `from`, and the last stops at that of `to`.
   */
  range(from: Corner, to: Corner): MappedText[] {
    if (Math.min(from.line, to.line) > this.lineCount) return []
    const first = Math.min(from.line, this.lineCount)
    const last = Math.min(to.line, this.lineCount)
    const step = first <= last ? 1 : -1

    return Array.from({length: Math.abs(last - first) + 1}, (_, index) => {
      const line = first + index * step
      return this.columns(
        line,
        line === from.line ? from.column : undefined,
        line === to.line ? to.column : undefined
      )
    })
  }

  /** Some characters of one line; in reverse if `from` is the later. */
  columns(line: number, from?: number, to?: number): MappedText {
    const {start = 0, end = 0} = this.#lines[line - 1] ?? {}
    const whole = this.#text.slice(start, end)
    if (from === undefined && to === undefined) return whole

    const characters = [...whole.value]
    const offsetOf = (count: number): number => characters.slice(0, count).join('').length
    if (from !== undefined && to !== undefined && from > to) {
      const reversed = characters.slice(to - 1, from).reverse()
      return whole.writtenAt(offsetOf(to - 1), reversed.join(''))
    }
    return whole.slice(offsetOf((from ?? 1) - 1), offsetOf(to ?? characters.length))
  }

  joinLines(lines: readonly (MappedText | string)[]): MappedText {
    return MappedText.join(lines.flatMap((line, index) => (index ? [this.ending, line] : line)))
  }
}
