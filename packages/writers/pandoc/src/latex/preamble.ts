import type {PreparedDocument} from '@snekdown/prepare'
import type {Block} from '../ast.ts'
import {escapeTex, texBlock} from './escape.ts'

const standardCounters = ['figure', 'table', 'equation']
const italicStatements = ['theorem', 'lemma', 'corollary', 'proposition']
const uprightStatements = ['definition', 'example', 'exercise', 'remark']

/** What the document has needed so far, and the state that LaTeX's counters are then in. */
export class Preamble {
  readonly isBook: boolean
  readonly #document: PreparedDocument
  readonly #byChapter: boolean
  readonly #lines = new Set<string>()
  readonly #counts = new Map<string, number>()
  #chapter = '0'
  #overridden = 0

  constructor(document: PreparedDocument) {
    this.#document = document
    this.#byChapter = document.settings.get('style.number_by_chapter')
    this.isBook = this.#byChapter || document.settings.get('style.class') === 'book'
    if (!this.isBook || this.#byChapter) return
    for (const counter of standardCounters) this.add(`\\counterwithout{${counter}}{chapter}`)
  }

  add(line: string): void {
    this.#lines.add(line)
  }

  use(name: string, options?: string): void {
    this.add(`\\usepackage${options ? `[${options}]` : ''}{${name}}`)
  }

  toString(): string {
    return [...this.#lines].join('\n')
  }

  /** Define the captions of a kind. Gives the name of its counter. */
  captionType(kind: string): string {
    const word = escapeTex(this.#document.label(kind))
    this.use('caption')
    if (kind === 'figure' || kind === 'table') {
      this.add(`\\captionsetup[${kind}]{name={${word}}}`)
      return kind
    }
    const name = kind === 'listing' ? kind : `${kind}block`
    this.add(
      `\\DeclareCaptionType[within=${this.#byChapter ? 'chapter' : 'none'}]{${name}}[{${word}}]`
    )
    return name
  }

  /** Define the environment of a kind of statement. Gives its name. */
  statement(kind: string, isNumbered: boolean): string {
    const isStandard = [...italicStatements, ...uprightStatements].includes(kind)
    // Any other name may be that of a command.
    const name = isStandard ? kind : `${kind}block`
    const style = `\\theoremstyle{${uprightStatements.includes(kind) ? 'definition' : 'plain'}}`
    const word = escapeTex(this.#document.label(kind))
    this.use('amsthm')
    if (!isNumbered) {
      this.add(`${style}\\newtheorem*{${name}*}{${word}}`)
      return `${name}*`
    }
    const counter = this.counterOf(kind)
    const count = counter
      ? `[${counter}]{${word}}`
      : `{${word}}${this.#byChapter ? '[chapter]' : ''}`
    this.add(`${style}\\newtheorem{${name}}${count}`)
    return name
  }

  /** The counter that a kind shares with another, if any. */
  counterOf(kind: string): string | undefined {
    const shared = this.#document.kinds.get(kind)?.counter
    if (shared === undefined || shared === kind) return undefined
    if (shared === 'listing') return this.captionType(shared)
    return standardCounters.includes(shared) ? shared : this.statement(shared, true)
  }

  startChapter(number: string): void {
    if (!this.#byChapter) return
    this.#chapter = number
    this.#counts.clear()
  }

  /** Whether LaTeX would give this number next. If so, it is counted. */
  comesNext(counter: string, number: string): boolean {
    const count = (this.#counts.get(counter) ?? 0) + 1
    if (number !== (this.#byChapter ? `${this.#chapter}.${count}` : String(count))) return false
    this.#counts.set(counter, count)
    return true
  }

  /** Blocks that step a counter once. Where LaTeX would count otherwise than we do, ours wins. */
  numbered(counter: string, number: string | undefined, content: () => Block[]): Block[] {
    if (number === undefined || this.comesNext(counter, number)) return content()
    const define = (name: string, value: string): string =>
      `\\expandafter\\def\\csname ${name}\\endcsname{${value}}`
    this.add(
      `\\newenvironment{numberedas}[3]{\\addtocounter{#1}{-1}${define('the#1', '#2')}${define('theH#1', 'own.#3')}}{}`
    )
    const start = `\\begin{numberedas}{${counter}}{${escapeTex(number)}}{${++this.#overridden}}`
    return [texBlock(start), ...content(), texBlock('\\end{numberedas}')]
  }
}
