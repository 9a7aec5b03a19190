import type {PreparedDocument} from '@snekdown/prepare'
import type {Layout} from './layout.ts'
import type {Preamble} from './preamble/preamble.ts'
import {environment, escapeTex, lines} from './syntax.ts'

const standardCounters = ['figure', 'table', 'equation']
const italicStatements = ['theorem', 'lemma', 'corollary', 'proposition']
const uprightStatements = ['definition', 'example', 'exercise', 'remark']
const sectionNames = ['section', 'subsection', 'subsubsection', 'paragraph', 'subparagraph']

/** Defines LaTeX's counters, and follows their values, so that it arrives at our numbers. */
export class Counters {
  /** The commands for the levels of headings, from the top. */
  readonly levels: string[]
  readonly #document: PreparedDocument
  readonly #preamble: Preamble
  readonly #byChapter: boolean
  readonly #counts = new Map<string, number>()
  #sections: number[] = []
  #prefix: string
  #overridden = 0

  constructor(document: PreparedDocument, {hasChapters}: Layout, preamble: Preamble) {
    this.#document = document
    this.#preamble = preamble
    this.#byChapter = hasChapters && document.settings.get('style.number_by_chapter')
    this.#prefix = this.#byChapter ? '0.' : ''
    this.levels = hasChapters ? ['chapter', ...sectionNames] : sectionNames
    if (!hasChapters || this.#byChapter) return
    for (const counter of standardCounters) preamble.add(`\\counterwithout{${counter}}{chapter}`)
  }

  /** Define the captions of a kind. Gives the name of its counter. */
  captionType(kind: string): string {
    const word = this.#document.label(kind)
    if (kind === 'figure' || kind === 'table') {
      this.#preamble.name(kind, word)
      return kind
    }
    const name = kind === 'listing' ? kind : `${kind}block`
    const within = this.#byChapter ? 'chapter' : 'none'
    this.#preamble.use('caption')
    this.#preamble.add(`\\DeclareCaptionType[within=${within}]{${name}}[{${escapeTex(word)}}]`)
    return name
  }

  /** Define the environment of a kind of statement. Gives its name. */
  statement(kind: string, isNumbered: boolean): string {
    const isStandard = [...italicStatements, ...uprightStatements].includes(kind)
    // Any other name may be that of a command.
    const name = isStandard ? kind : `${kind}block`
    const style = `\\theoremstyle{${uprightStatements.includes(kind) ? 'definition' : 'plain'}}`
    const word = `{${escapeTex(this.#document.label(kind))}}`
    if (!isNumbered) {
      this.#preamble.add(`${style}\\newtheorem*{${name}*}${word}`)
      return `${name}*`
    }
    const counter = this.sharedBy(kind)
    const count = counter ? `[${counter}]${word}` : word + (this.#byChapter ? '[chapter]' : '')
    this.#preamble.add(`${style}\\newtheorem{${name}}${count}`)
    return name
  }

  /** The counter that a kind shares with another, if any. */
  sharedBy(kind: string): string | undefined {
    const shared = this.#document.kinds.get(kind)?.counter
    if (shared === undefined || shared === kind) return undefined
    if (shared === 'listing') return this.captionType(shared)
    return standardCounters.includes(shared) ? shared : this.statement(shared, true)
  }

  /** What has to stand before a heading for it to get this number. */
  startSection(number: string): string {
    const parts = number.split('.')
    const wanted = parts.map((part) => (/\d/.test(part) ? Number(part) : part.charCodeAt(0) - 64))
    const changes = wanted.map((count, level) => {
      const before = level === wanted.length - 1 ? count - 1 : count
      const isRight = before === (this.#sections[level] ?? 0)
      return !isRight && `\\setcounter{${this.levels[level]}}{${before}}`
    })
    this.#sections = wanted
    if (this.#byChapter && parts.length === 1) {
      this.#prefix = `${number}.`
      this.#counts.clear()
    }
    return lines(changes)
  }

  startAppendix(): void {
    this.#sections = []
  }

  /** Whether LaTeX would give this number next. If so, it is counted. */
  comesNext(counter: string, number: string): boolean {
    const count = (this.#counts.get(counter) ?? 0) + 1
    if (number !== this.#prefix + count) return false
    this.#counts.set(counter, count)
    return true
  }

  /** Content that steps a counter once. Where LaTeX would count otherwise than we do, ours wins. */
  numbered(counter: string, number: string | undefined, content: () => string): string {
    if (number === undefined || this.comesNext(counter, number)) return content()
    const count = number.startsWith(this.#prefix) ? number.slice(this.#prefix.length) : ''
    if (!/^[1-9]\d{0,8}$/.test(count)) return this.overridden(counter, number, content)
    this.#counts.set(counter, Number(count))
    return `\\setcounter{${counter}}{${Number(count) - 1}}\n${content()}`
  }

  /** Content that shows a number, and leaves the counter as it was. */
  overridden(counter: string, number: string, content: () => string): string {
    this.#preamble.define('numberedas')
    const args = `{${counter}}{${escapeTex(number)}}{${++this.#overridden}}`
    return environment('numberedas', content(), args)
  }
}
