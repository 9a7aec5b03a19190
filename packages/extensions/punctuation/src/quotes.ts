import {objectCharacter} from '@snekdown/core'
import {unspacedScript} from '@snekdown/syntax-kit'
import type {QuoteMarks} from './marks.ts'

const apostrophe = '’'

/** Words that start with an apostrophe: '90s, 'tis, rock 'n' roll, and the Dutch 's and 't. */
const elision = /^(?:\d\ds|tis|twas|em|til|n'?|s|t)(?![\p{L}\p{N}'])/iu

/** Finds what each straight quote of one paragraph stands for. Call `add` in reading order. */
export class Quotes {
  readonly #text: string
  readonly #edits: Map<number, string>
  /** Where the quotations start that are not closed yet. */
  readonly #open: Record<keyof QuoteMarks, number[]> = {'"': [], "'": []}

  constructor(text: string, edits: Map<number, string>) {
    this.#text = text
    this.#edits = edits
  }

  add(quote: keyof QuoteMarks, index: number, marks: QuoteMarks): void {
    const before = this.#text[index - 1] ?? ' '
    const after = this.#text[index + 1] ?? ' '
    const open = this.#open[quote]
    const [opening, closing] = marks[quote]
    const isSingle = quote === "'"
    const startsWord = /[\s\p{Ps}]/u.test(before) && /\S/.test(after)

    if (isLetter(before) && isLetter(after)) {
      if (isSingle && !/^\d'\d/.test(before + quote + after)) this.#edits.set(index, apostrophe)
    } else if (isSingle && startsWord && elision.test(this.#text.slice(index + 1, index + 8))) {
      this.#edits.set(index, apostrophe)
    } else if (open.length > 0 && !startsWord) {
      this.#edits.set(open.pop() ?? index, opening).set(index, closing)
    } else if (/\S/.test(after) && !isLetter(before) && (startsWord || !/[.,;)\]]/.test(after))) {
      open.push(index)
      // A double quote may last for paragraphs. A single one that never closes is an apostrophe.
      this.#edits.set(index, isSingle ? apostrophe : opening)
    } else if (/[^\s\d]/.test(before)) {
      // After a digit it means feet or inches, and stays.
      this.#edits.set(index, isSingle ? apostrophe : closing)
    }
  }
}

/** Chinese and Japanese put no space around a quotation, so their letters say nothing of it. */
function isLetter(character: string): boolean {
  if (character === objectCharacter) return true
  // Test ASCII first, since the Unicode classes below are slow to compile.
  if (character < '\x80') return /[a-z\d]/i.test(character)
  return /[\p{L}\p{N}\p{M}]/u.test(character) && !unspacedScript.test(character)
}
