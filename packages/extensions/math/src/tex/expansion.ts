import {type Limits, limitProblem} from '@snekdown/core'
import type {Expander} from './types.ts'

/** Goes before each formula. It expands to nothing, and hands us temml's macro expander. */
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
      return ''
    }
  }

  /** Call this before each formula. */
  allow(source: string): void {
    this.#allowance = Math.max(0, this.#allowance) + source.length * tokensPerCharacter
  }

  #meter(expander: Expander): void {
    const {consumeArgs, pushTokens} = expander
    const charge = (tokens: unknown): void => {
      this.#allowance -= Array.isArray(tokens) ? tokens.length : 0
      if (this.#allowance < 0) throw limitProblem(this.#limits, 'expansions')
    }

    expander.pushTokens = (tokens) => {
      charge(tokens)
      pushTokens.call(expander, tokens)
    }
    // An argument is read once for each `#1` that it replaces.
    expander.consumeArgs = (...parameters) =>
      new Proxy(consumeArgs.apply(expander, parameters), {
        get(all, key) {
          const value: unknown = Reflect.get(all, key)
          charge(value)
          return value
        }
      })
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
