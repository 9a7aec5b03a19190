import {type Limits, Problem} from '@snekdown/core'
import {Expander} from './expand/expander.ts'
import {readPreamble} from './expand/preamble.ts'
import {Input} from './input.ts'
import {atCall, print, type Token, type Tokens, tokenize} from './tokens.ts'

/** The tests whose branches are arguments. */
const choice =
  /^\\(?:if(?:thenelse|blank|str(?:empty|equal)|empty)|If(?:Blank|Boolean|(?:No)?Value)|TextOrMath)/

/**
 * Expands an author's macros in text, and leaves all other commands to the caller. An expansion
 * gives nothing if an argument is missing or a limit is reached.
 */
export class TextMacros {
  readonly #expander: Expander

  constructor(limits: Limits) {
    this.#expander = new Expander(limits)
    this.#expander.inText = true
  }

  /** Run the definitions in some TeX. Broken ones are skipped. */
  define(preamble: string): void {
    attempt(() => readPreamble(this.#expander, preamble))
  }

  /** What the macro at the start of `source` stands for, and the text after its arguments. */
  expandFirst(source: string): [expansion: string, rest: string] | undefined {
    const input = new Input(tokenize(source))
    const token = input.next()
    if (!token || !(this.#isMacro(token.text) || choice.test(token.text))) return undefined
    return attempt(() => [print(this.#expander.step(token, input)), print(input.rest())])
  }

  /** What `\begin{name}…\end{name}` stands for, if the document defines that environment. */
  expandEnvironment(name: string, source: string): string | undefined {
    const [begin, end] = [`\\begin{${name}}`, `\\end{${name}}`]
    if (!this.#isMacro(begin) || !source.startsWith(begin)) return undefined
    const input = new Input(tokenize(source.slice(begin.length, source.lastIndexOf('\\end'))))
    const step = (text: string): Tokens => this.#expander.step({text, at: atCall}, input)
    return attempt(() =>
      [step(begin), input.rest(), step(end)].map((tokens) => print(tokens)).join(' ')
    )
  }

  /** `source` with every macro expanded, but for those whose name `isKept`. */
  expandAll(source: string, isKept: (name: string) => boolean): string | undefined {
    const expands = ({text}: Token): boolean => this.#isMacro(text) && !isKept(text.slice(1))
    const tokens = source.includes('\\') ? tokenize(source) : []
    if (!tokens.some(expands)) return source
    const input = new Input(tokens)
    const output: Token[] = []
    this.#expander.start(source)
    return attempt(() => {
      for (let token = input.next(); token; token = input.next()) {
        if (expands(token)) input.push(this.#expander.step(token, input))
        else output.push(token)
      }
      return print(output)
    })
  }

  #isMacro(name: string): boolean {
    return this.#expander.scope.get(name)?.body !== undefined
  }
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch (error) {
    if (error instanceof Problem) return undefined
    throw error
  }
}
