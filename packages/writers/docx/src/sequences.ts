// The numbers of figures, tables, equations and theorems, as fields that count as we have.
import type {PreparedDocument} from '@snekdown/prepare'
import {field, instruction} from './markup/fields.ts'
import {type RunFormat, textRuns} from './markup/runs.ts'
import {wordOrOthers, type Xml} from './xml.ts'

export class Sequences {
  readonly #document: PreparedDocument
  /** By name: the last value, and how many top-level headings there had been. */
  readonly #last = new Map<string, {value: number; chapters: number}>()
  #chapters = 0
  #chapter: string | undefined

  constructor(document: PreparedDocument) {
    this.#document = document
  }

  /** Note a paragraph in the style Heading 1, with the number that Word gives it. */
  enterChapter(number: string | undefined): void {
    this.#chapters++
    this.#chapter = number
  }

  /** Word's Insert Caption names a sequence after its label, so a new caption joins ours. */
  nameOf(kind: string): string {
    const counter = this.#document.kinds.get(kind)?.counter ?? kind
    const name = this.#document.label(counter).replace(/[^\p{L}\d]+/gu, '_')
    return /^\p{L}/u.test(name) ? name.slice(0, 40) : `Kind_${counter.replace(/\W/g, '_')}`
  }

  /** A number such as `3` or `2.3`. Any other, as from `\tag{*}`, is only text. */
  write(kind: string, number: string, format: RunFormat): Xml[] {
    const name = this.nameOf(kind)
    const shown = (value: string): Xml[] => textRuns(value, format)
    // In one file of a book, Word would count the parts from I.
    if (kind === 'part' && !this.#document.excerpt)
      return field(`SEQ ${name} \\* ROMAN`, shown(number), format)
    const [, chapter, digits] = /^(?:(\w+)\.)?([1-9]\d{0,8})$/.exec(number) ?? []
    if (!digits) return shown(number)

    const value = Number(digits)
    const last = this.#last.get(name) ?? {value: 0, chapters: this.#chapters}
    this.#last.set(name, {value, chapters: this.#chapters})
    const next = chapter && last.chapters !== this.#chapters ? 1 : last.value + 1
    const restart = `\\r ${value}`
    const switches = value !== next ? restart : chapter ? '\\s 1' : ''
    const code = [instruction(`SEQ ${name} \\* ARABIC ${switches}`.trim(), format)]
    // LibreOffice ignores `\s`, which starts the count again in each chapter.
    if (value === next && value !== last.value + 1)
      code.push(wordOrOthers([], [instruction(restart, format)]))

    const count = field(code, shown(digits), format)
    if (!chapter) return count
    const prefix =
      chapter === this.#chapter ? field('STYLEREF 1 \\s', shown(chapter), format) : shown(chapter)
    return [...prefix, ...shown('.'), ...count]
  }
}

/** What stands before and after a number in text such as `Figure 2.1:`, if it holds that number. */
export function splitAtNumber(value: string, number: string): [string, string] | undefined {
  const at = value.lastIndexOf(number)
  const [before, after] = [value.slice(0, at), value.slice(at + number.length)]
  return at < 0 || /[\dA-Z]$|\d\.$/.test(before) || /^\.?\d/.test(after)
    ? undefined
    : [before, after]
}
