import {type Limits, limitProblem} from '@snekdown/core'
import {Input} from '../input.ts'
import {builtIn} from '../packages/index.ts'
import {invalid} from '../problem.ts'
import {atCall, depthChange, type Token, type Tokens} from '../tokens.ts'
import {arities, textCommands} from './arities.ts'
import type {Command, Context} from './command.ts'
import {Scope} from './scope.ts'

/** A `\ref` or a similar command. */
export interface Reference {
  key: string
  at: number
  /** Whether it reads `Figure 2`, rather than `2`. */
  named: boolean
  /** The character that stands for its text, until that is known. */
  standIn: string
}

/** How a formula affects later ones: it defines something, or leaves them fewer tokens to expand. */
export type Remainder = 'definition' | 'debt'

/** An open pair of braces, or an environment. */
interface Group {
  opener: Token | undefined
  isText: boolean
  /** Between `$` and `$` in text. */
  inDollars: boolean
  /** How many arguments the last command still waits for, and whether they are text. */
  pending: number
  isPendingText: boolean
  /** Between the brackets of `\sqrt[3]`. */
  inOption: boolean
}

/** How many tokens each typed character adds to the allowance. */
const tokensPerCharacter = 20
const firstStandIn = 0xf0000

/**
 * Replaces a document's macros, and the commands of packages, by plain amsmath. It counts tokens
 * rather than calls, since thirty macros that each double their argument fill any memory.
 */
export class Expander implements Context {
  readonly scope = new Scope<Command>()
  inText = false
  references: Reference[] = []
  readonly #limits: Limits
  #allowance: number
  #calls = 0
  #atStart = {allowance: 0, changes: 0}

  constructor(limits: Limits) {
    this.#limits = limits
    this.#allowance = limits.expansions
  }

  /** Call this before each formula or preamble. */
  start(source: string): void {
    this.#atStart = {allowance: this.#allowance, changes: this.scope.changes}
    this.#allowance = Math.max(0, this.#allowance) + source.length * tokensPerCharacter
    this.references = []
  }

  /** What the text since `start` has left behind. */
  leaves(): Remainder | undefined {
    if (this.scope.changes > this.#atStart.changes) return 'definition'
    return this.#allowance < this.#atStart.allowance ? 'debt' : undefined
  }

  charge(tokens: number): void {
    this.#allowance -= tokens
    if (this.#allowance < 0) throw limitProblem(this.#limits, 'expansions')
  }

  refer(key: string, at: number, named: boolean): string {
    const standIn = String.fromCodePoint(firstStandIn + (this.references.length % 0xfffe))
    this.references.push({key, at, named, standIn})
    return standIn
  }

  /** Whether expanding would change nothing: the braces match, and no token is a macro. */
  isPlain(tokens: Tokens): boolean {
    let depth = 0
    for (const token of tokens) {
      if (token.text === '{') depth++
      else if (token.text === '}' ? --depth < 0 : this.#commandFor(token)) return false
    }
    return depth === 0
  }

  step(token: Token, input: Input): Tokens {
    const command = this.#commandFor(token)
    if (!command) return [token]
    if (this.#calls >= this.#limits.nesting) throw limitProblem(this.#limits, 'nesting')
    input.caller = token
    this.#calls++
    try {
      const result = command(input, this)
      this.charge(command.body ? command.body.length + 1 : result.length / 4 + 1)
      return result.map((each) => (each.at === atCall ? {...each, at: token.at} : each))
    } finally {
      this.#calls--
    }
  }

  expand(tokens: Tokens, isText = false): Token[] {
    const {inText} = this
    const {depth} = this.scope
    try {
      return this.#expand(new Input(tokens), isText)
    } finally {
      this.scope.closeTo(depth)
      this.inText = inText
    }
  }

  #expand(input: Input, isText: boolean): Token[] {
    const output: Token[] = []
    const outer: Group[] = []
    let group = newGroup(undefined, isText)

    for (let token = input.next(); token; token = input.next()) {
      const {text, at} = token
      this.inText = group.isText && !group.inDollars
      if (this.#commandFor(token)) {
        const result = this.step(token, input)
        input.push(group.pending > 0 ? [{text: '{', at}, ...result, {text: '}', at}] : result)
        continue
      }
      if (text === ' ' && !this.inText && isUnseenSpace(output.at(-1))) continue
      output.push(token.final ? token : {text, at, final: true})

      const change = depthChange(text)
      const opensText = text === '{' && (group.pending > 0 ? group.isPendingText : false)
      advance(group, text)
      if (change > 0) {
        if (outer.push(group) > this.#limits.nesting) throw limitProblem(this.#limits, 'nesting')
        group = newGroup(token, opensText || this.inText)
        this.scope.depth++
      } else if (change < 0) {
        const opener = group.opener?.text
        if (opener !== (text === '}' ? '{' : text.replace('\\end', '\\begin'))) {
          throw group.opener
            ? unclosed(group.opener)
            : invalid(`This \`${text}\` closes nothing`, at)
        }
        group = outer.pop() ?? group
        this.scope.closeTo(this.scope.depth - 1)
      }
    }
    if (group.opener) throw unclosed(group.opener)
    return output
  }

  #commandFor({text, final}: Token): Command | undefined {
    if (final || text[0] !== '\\') return undefined
    return this.scope.get(text) ?? builtIn(text)
  }
}

function newGroup(opener: Token | undefined, isText: boolean): Group {
  return {opener, isText, inDollars: false, pending: 0, isPendingText: false, inOption: false}
}

/** Track how many arguments are pending, and whether text has switched to math. */
function advance(group: Group, text: string): void {
  if (text === ' ' || (text === '*' && group.pending > 0)) return
  if (text === '[' && group.pending === 1) Object.assign(group, {inOption: true, pending: 0})
  else if (text === ']' && group.inOption) Object.assign(group, {inOption: false, pending: 1})
  else if (text[0] === '\\' && arities.has(text)) {
    group.pending = arities.get(text) ?? 0
    group.isPendingText = textCommands.has(text)
  } else if (group.pending > 0) group.pending--
  if (text === '$') group.inDollars = !group.inDollars
  else if (text === '\\(' || text === '\\)') group.inDollars = text === '\\('
}

/** In math, a space after another or after a command's name means nothing. */
function isUnseenSpace(before: Token | undefined): boolean {
  return before === undefined || /^(?: |\\[a-zA-Z]+)$/.test(before.text)
}

function unclosed({text, at}: Token): Error {
  return invalid(`This \`${text}\` is never closed`, at)
}
