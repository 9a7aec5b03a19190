import {type Limits, limitProblem} from '@snekdown/core'
import {hiddenCosts} from './hidden-costs.ts'
import type {Expander} from './types.ts'

/** Goes before each formula. It shows nothing, and hands us temml's macro expander. */
export const prologue = '\\snekdownStart '

/** How many tokens each typed character adds to the allowance. */
const tokensPerCharacter = 20

/**
 * One document's macros. temml counts expansions but not their size, and thirty that each double
 * their argument fill any memory, so this counts the tokens.
 */
export class Macros {
  readonly definitions: Record<string, unknown> = Object.create(null)
  readonly #limits: Limits
  #allowance: number

  constructor(limits: Limits) {
    this.#limits = limits
    this.#allowance = limits.expansions
    this.definitions[prologue.trim()] = (expander: Expander): string => {
      // Typed by an author, it would wrap the wrappers.
      if (Object.hasOwn(expander, 'pushTokens')) return ''
      this.#meter(expander)
      keepDefinitions(expander)
      allowRedefinition(expander)
      // The call that is under way passes the wrappers by, so it gets a token that means nothing.
      return ' '
    }
  }

  /** Call this before each formula. */
  allow(source: string): void {
    this.#allowance = Math.max(0, this.#allowance) + source.length * tokensPerCharacter
  }

  #charge(tokens: number): void {
    this.#allowance -= tokens
    if (this.#allowance < 0) throw limitProblem(this.#limits, 'expansions')
  }

  #meter(expander: Expander): void {
    const {consumeArgs, expandNextToken, pushTokens} = expander
    const hiddenCost = hiddenCosts()

    expander.pushTokens = (tokens) => {
      this.#charge(tokens.length + 1)
      pushTokens.call(expander, tokens)
    }
    // An argument is read once for each `#1` that it replaces.
    expander.consumeArgs = (...parameters) =>
      new Proxy(consumeArgs.apply(expander, parameters), {
        get: (all, key) => {
          const value: unknown = Reflect.get(all, key)
          if (Array.isArray(value)) this.#charge(value.length)
          return value
        }
      })
    expander.expandNextToken = () => {
      const token = expandNextToken.call(expander)
      this.#charge(hiddenCost(token.text, expander.macros.undefStack.length))
      return token
    }
  }
}

/** As in LaTeX, a macro that is defined outside all braces holds for the rest of the document. */
function keepDefinitions({macros}: Expander): void {
  const {set} = macros
  macros.set = (name, value, global) => {
    const isAuthors = typeof value === 'object' && !name.includes('@')
    set.call(macros, name, value, global || (isAuthors && macros.undefStack.length <= 1))
  }
}

/** temml knows more commands than LaTeX, so a sound `\newcommand{\R}` would clash with its own. */
function allowRedefinition(expander: Expander): void {
  const {expandNextToken, isDefined} = expander
  let command = ''
  expander.expandNextToken = () => {
    const token = expandNextToken.call(expander)
    command = token.text
    return token
  }
  expander.isDefined = (name) => command !== '\\newcommand' && isDefined.call(expander, name)
}
