import {type Limits, limitProblem} from '@snekdown/core'
import {simplifyEnvironments} from './environments.ts'
import {Expander, type Reference, type Remainder} from './expand/expander.ts'
import {readPreamble} from './expand/preamble.ts'
import {hiddenCosts, hidesCost} from './hidden-costs.ts'
import {layOut, type Marks} from './layout.ts'
import {invalid, type TexProblem} from './problem.ts'
import {
  depthChange,
  print,
  skeletonOf,
  type Token,
  type Tokens,
  tex,
  textOf,
  tokenize
} from './tokens.ts'

/** A formula in plain amsmath, which means the same in any document. */
export interface PlainTex {
  text: string
  /** Goes before it for the renderer. */
  setup: string
  /** The offset in the source that one in `setup` and `text` comes from. */
  sourceOffset(offset: number): number
  whole: Marks
  rows: Marks[] | undefined
  references: Reference[]
  leaves?: Remainder | undefined
}

const inner = /^\\(?:[a-z]*@[a-z@]*|[gex]?def|let|global|(?:re)?newcommand|providecommand)$/i

/** One document's macros. It remembers definitions, so it must get the formulas in reading order. */
export class TexReader {
  readonly #limits: Limits
  readonly #expander: Expander

  constructor(limits: Limits) {
    this.#limits = limits
    this.#expander = new Expander(limits)
  }

  /** Gives the definitions that are broken. Throws a `Problem` at a limit. */
  readPreamble(source: string): TexProblem[] {
    return readPreamble(this.#expander, source)
  }

  /** Throws a `Problem`. Unless `isNumbered`, a `\tag` stays in the formula, as text. */
  read(source: string, display: boolean, isNumbered: boolean, numbersAll = false): PlainTex {
    const expander = this.#expander
    expander.start(source)
    const isVerbatim = !/%|\\$/.test(source)
    // Most formulas have no macro, no environment and no label.
    const skeleton = isVerbatim && !/&|\\(?:[[\s]|verb)/.test(source) && skeletonOf(source)
    if (skeleton && expander.isPlain(skeleton)) {
      this.#check(skeleton.some(({text}) => hidesCost(text)) ? tokenize(source) : skeleton)
      const sourceOffset = (offset: number): number => offset
      return {text: source, setup: '', sourceOffset, whole: [], rows: undefined, references: []}
    }
    const typed = tokenize(source)
    this.#checkNesting(typed)
    const expanded = expander.expand(typed)
    const {tokens: bare, whole, rows} = layOut(expanded, display, isNumbered && numbersAll)
    const marks = [whole, ...(rows ?? [])].flat()
    const tags = isNumbered ? [] : marks.filter(({text}) => text !== '\\label')
    const tokens = simplifyEnvironments(bare.concat(tags.flatMap(asText)), (count) =>
      expander.charge(count)
    )
    for (const part of [tokens, ...marks.map(({argument = []}) => argument)]) this.#check(part)

    const starts: number[] = []
    const text = print(tokens, starts)
    const isAsTyped = isVerbatim && textOf(tokens) === textOf(typed)
    const stretch = Number(textOf(expander.scope.get('\\arraystretch')?.body ?? []))
    const setup =
      stretch > 0 && /\{(?:array|.?matrix)/.test(text)
        ? `\\def\\arraystretch{${Math.min(stretch, 10)}}`
        : ''
    return {
      text: isAsTyped ? source : text,
      setup,
      sourceOffset(rendered) {
        const offset = rendered - setup.length
        if (isAsTyped) return offset
        if (offset >= text.length) return source.length
        return Math.max(0, tokens[starts.findLastIndex((start) => start <= offset)]?.at ?? 0)
      },
      whole,
      rows,
      references: expander.references,
      leaves: expander.leaves()
    }
  }

  /** What the last formula has left behind, even if it could not be read. */
  leaves(): Remainder | undefined {
    return this.#expander.leaves()
  }

  /** The renderer calls itself for each level, and an argument is copied once for each. */
  #checkNesting(tokens: Tokens): void {
    let depth = 0
    for (const {text} of tokens) {
      if (text === '{' || text === '\\left') depth++
      else if (text === '}' || text === '\\right') depth = Math.max(0, depth - 1)
      if (depth > this.#limits.nesting) throw limitProblem(this.#limits, 'nesting')
    }
  }

  /** Refuse input that is too costly to render, and the renderer's internal commands. */
  #check(tokens: Tokens): void {
    this.#checkNesting(tokens)
    const costOf = tokens.some(({text}) => hidesCost(text)) ? hiddenCosts() : undefined
    let depth = 0
    for (const {text, at} of tokens) {
      if (text[0] === '\\' && inner.test(text)) {
        throw invalid(`Unsupported function name: ${text}`, at)
      }
      if (!costOf) continue
      this.#expander.charge(costOf(text, depth))
      depth += depthChange(text)
    }
  }
}

function asText({text, argument}: Token): Token[] {
  return text === '\\tag' ? tex`\qquad\text{(${argument})}` : tex`\qquad\text{${argument}}`
}
