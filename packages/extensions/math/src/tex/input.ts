import {invalid} from './problem.ts'
import type {Token, Tokens} from './tokens.ts'

/** Tokens that are still to be read, and the ways in which TeX reads arguments from them. */
export class Input {
  /** Reversed: the next token is on top. */
  readonly #stack: Token[]
  /** The command whose arguments are being read, for messages. */
  caller: Token = {text: '', at: 0}

  constructor(tokens: Tokens) {
    this.#stack = tokens.toReversed()
  }

  next(): Token | undefined {
    return this.#stack.pop()
  }

  /** The next token that is no space. */
  peek(): Token | undefined {
    return this.#stack.findLast(({text}) => text !== ' ')
  }

  push(tokens: Tokens): void {
    for (let index = tokens.length - 1; index >= 0; index--)
      this.#stack.push(tokens[index] as Token)
  }

  rest(): Token[] {
    return this.#stack.splice(0).reverse()
  }

  /** The next token that is no space, which must be there. */
  token(): Token {
    let token = this.next()
    while (token?.text === ' ') token = this.next()
    if (token) return token
    throw this.#missing()
  }

  /** Reads `text` if it comes next. */
  accept(text: string): boolean {
    if (this.peek()?.text !== text) return false
    this.token()
    return true
  }

  /** One token, or what a pair of braces holds. */
  argument(): Token[] {
    const group = this.group()
    if (group) return group
    if (this.peek()?.text === '}') throw this.#missing()
    return [this.token()]
  }

  group(): Token[] | undefined {
    return this.between('{', '}')
  }

  optional(): Token[] | undefined {
    return this.between('[', ']')
  }

  /** What stands between two delimiters, if the first comes next. Pairs of them may nest. */
  between(open: string, close: string): Token[] | undefined {
    if (this.peek()?.text !== open) return undefined
    const {at} = this.token()
    const content: Token[] = []
    let braces = 0
    let pairs = 0
    for (let token = this.next(); token && braces >= 0; token = this.next()) {
      const {text} = token
      if (braces === 0 && text === close && pairs-- === 0) return content
      if (braces === 0 && text === open && open !== '{') pairs++
      if (text === '{') braces++
      else if (text === '}') braces--
      content.push(token)
    }
    throw invalid(`This \`${open}\` is never closed`, at)
  }

  /** All up to the given tokens outside braces, as for a parameter of `\def`. */
  until(delimiter: readonly string[]): Token[] {
    const content: Token[] = []
    let braces = 0
    for (let token = this.next(); token; token = this.next()) {
      content.push(token)
      const start = content.length - delimiter.length
      if (braces === 0 && delimiter.every((text, at) => content[start + at]?.text === text)) {
        return content.slice(0, start)
      }
      if (token.text === '{') braces++
      else if (token.text === '}' && --braces < 0) break
    }
    throw invalid(`\`${this.caller.text}\` expects \`${delimiter.join('')}\``, this.caller.at)
  }

  #missing(): Error {
    return invalid(`\`${this.caller.text}\` lacks an argument`, this.caller.at)
  }
}
