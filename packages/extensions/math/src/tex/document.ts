import {
  idsOf,
  includedFiles,
  Problem,
  type Run,
  type Site,
  siteAt,
  splitLines,
  type Task
} from '@snekdown/core'
import type {EquationNumber, SnekFormula} from '@snekdown/model'
import type {Formula, Numbering} from '../formula.ts'
import {numberingOf} from '../numbering.ts'
import {preamblesOf} from '../preambles.ts'
import {mathDependencies} from '../reuse.ts'
import {rules} from '../rules.ts'
import {contentOf} from './convert.ts'
import {counted, type Marks} from './layout.ts'
import {mathElement} from './mathml.ts'
import {TexProblem} from './problem.ts'
import type {PlainTex} from './reader.ts'
import {Readings} from './readings.ts'
import {fillReferences, type Referring} from './references.ts'
import {isOnlyReference, linkInText} from './references-in-text.ts'
import {Renderings} from './renderings.ts'
import {tagText} from './tags.ts'
import {print, type Token, textOf} from './tokens.ts'

interface Read {
  plain: PlainTex
  numbering: Numbering
  /** Each tag as TeX, and what it numbers. */
  tags: [tex: string, item: EquationNumber][]
}

/** All the TeX of a run. Its methods are called in the order in which they stand. */
export class TexDocument {
  readonly #run: Run
  readonly #reader: Readings
  readonly #renderings: Renderings
  readonly #read = new Map<Formula, Read>()
  readonly #referring: Referring[] = []
  readonly #onlyReferences = new Set<SnekFormula>()
  #hasLabels = false

  constructor(run: Run) {
    this.#run = run
    this.#reader = new Readings(run)
    this.#renderings = new Renderings(run)
    const preambles = [...preamblesOf(run), ...includedFiles(run, 'math.macros')]
    mathDependencies(run).preambles = preambles.map(({text}) => text)
    for (const source of preambles) {
      const problems = run.attempt({source}, () => this.#reader.readPreamble(source.text))
      for (const {message, offset = 0} of problems ?? []) {
        const lines = splitLines(source.text.slice(0, offset))
        const site = siteAt(source, lines.length, (lines.at(-1)?.length ?? 0) + 1)
        run.report(rules['math-macro-skipped'], `${message}. This definition is skipped`, site)
      }
    }
  }

  /** Expands a formula's macros, and claims its labels. `typedId` is the id that it has already. */
  read(formula: Formula, typedId: string | undefined): void {
    const {source, display, isBlock, site} = formula
    const {numbersAll} = numberingOf(this.#run)
    const plain = this.#attempt(formula, () =>
      this.#reader.read(source, display, isBlock, numbersAll)
    )
    if (!plain) return
    const read: Read = {plain, numbering: {}, tags: []}
    const whole = plain.whole.filter((mark) => mark.text !== '\\label' || keyOf(mark) !== typedId)
    read.numbering = this.#number(formula, whole, read, formula.id)
    if (plain.rows) read.numbering.rows = plain.rows.map((row) => this.#number(formula, row, read))
    this.#read.set(formula, read)

    if (plain.text !== '') this.#renderings.want(plain.setup + plain.text, display, site.source)
    for (const [tex] of read.tags) this.#renderings.want(tex, false, site.source)
  }

  /** Whether a formula that has been read neither defines, numbers nor refers to anything. */
  isSelfContained(formula: Formula): boolean {
    const plain = this.#read.get(formula)?.plain
    if (!plain || plain.leaves || plain.references.length > 0) return false
    return plain.whole.length === 0 && !plain.rows?.some((marks) => marks.length > 0)
  }

  render(): Task {
    this.#reader.save()
    return this.#renderings.render()
  }

  /** Gives a node its MathML and its plain TeX, unless it has a fault, which is reported. */
  fill(formula: Formula, node: SnekFormula): Numbering | undefined {
    const read = this.#read.get(formula)
    if (!read) return undefined
    const {plain, numbering, tags} = read
    const {source, display} = formula
    const {limits} = this.#run

    this.#attempt(formula, () => {
      for (const [tex, item] of tags) {
        item.number = tagText(contentOf(this.#renderings.get(tex, false), limits))
      }
      const content = plain.text
        ? contentOf(this.#renderings.get(plain.setup + plain.text, display), limits, plain)
        : []
      node.mathml = mathElement(content, source, display)
      node.tex = plain.text
    })
    return numbering
  }

  /** Notes the node that shows a formula's references, and the items whose tags may hold some. */
  noteReferences(formula: Formula, node: SnekFormula, tagged: EquationNumber[]): void {
    const references = this.#read.get(formula)?.plain.references ?? []
    if (references.length === 0) return
    if (!formula.isBlock && isOnlyReference(formula.source)) this.#onlyReferences.add(node)
    else this.#referring.push({formula, node, tagged, references})
  }

  /** Once everything has its number. */
  link(): void {
    for (const referring of this.#referring) fillReferences(this.#run, referring)
    // Without a `\label`, a `\ref` in a sentence is most likely text about LaTeX.
    if (this.#hasLabels || this.#onlyReferences.size > 0) {
      linkInText(this.#run, this.#onlyReferences, this.#hasLabels)
    }
  }

  #number(formula: Formula, marks: Marks, {tags}: Read, id?: string): Numbering {
    const item: Numbering = id === undefined ? {} : {id}
    const warn = (reason: string, site: Site): void =>
      this.#run.report(rules['math-label-ignored'], reason, site)

    for (const mark of marks) {
      const site = formula.siteAt(mark.at)
      if (mark.text === counted) item.id ??= idsOf(this.#run).unique('equation')
      else if (mark.text !== '\\label') {
        if (!formula.isBlock) continue
        if (tags.at(-1)?.[1] === item) warn('An equation or a row has only one `\\tag`', site)
        else {
          tags.push([`\\text{${print(mark.argument ?? [])}}`, item])
          if (mark.text === '\\tag*') item.bare = true
        }
      } else if (keyOf(mark) === '') warn('This `\\label` is empty', site)
      else if (!formula.isBlock) {
        warn('Only a formula that is a block of its own can have a `\\label`', site)
      } else if (item.id !== undefined) {
        warn(`This has the id \`${item.id}\` already, so \`${keyOf(mark)}\` names nothing`, site)
      } else {
        item.id = idsOf(this.#run).claim(keyOf(mark), site)
        this.#hasLabels = true
      }
    }
    return item
  }

  #attempt<Result>(formula: Formula, action: () => Result): Result | undefined {
    try {
      return action()
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      if (!(error instanceof TexProblem)) return this.#run.reportProblem(error, formula.site)
      const {rule, message, offset} = error
      const site = offset === undefined ? formula.site : formula.siteAt(offset)
      this.#run.report(formula.lenient ? {...rule, severity: 'warning'} : rule, message, site)
      return undefined
    }
  }
}

function keyOf({argument = []}: Token): string {
  return textOf(argument)
}
