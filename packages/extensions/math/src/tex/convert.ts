import {type Limits, limitProblem, Problem, platform, type Task, wait} from '@snekdown/core'
import type {Element} from 'hast'
import {rules} from '../rules.ts'
import {Macros, prologue} from './expansion.ts'
import {mathElement} from './to-hast.ts'
import type {Temml} from './types.ts'

/** TeX that temml cannot read. */
export class TexProblem extends Problem {
  /** Where in the formula, if that is known. */
  readonly offset: number | undefined

  constructor(reason: string, offset?: number) {
    super(rules['math-invalid'], reason)
    this.offset = offset
  }
}

/** Throws a `Problem`. It remembers macros, so it must get the formulas in reading order. */
export type TexConverter = (source: string, display: boolean) => Element

export function* texConverter(limits: Limits): Task<TexConverter> {
  const loaded: unknown = yield* wait(platform.load('temml', () => import('temml')))
  const temml = (loaded as {default?: Temml}).default ?? (loaded as Temml)
  const macros = new Macros(limits)

  return (source, display) => {
    if (nestingOf(source) > limits.nesting) throw limitProblem(limits, 'nesting')
    macros.allow(source)
    try {
      const tree = temml.__renderToMathMLTree(prologue + source, {
        displayMode: display,
        macros: macros.definitions,
        maxExpand: Number.POSITIVE_INFINITY,
        maxSize: [100, 1000],
        throwOnError: true,
        wrap: 'none'
      })
      return mathElement(tree, {source, display, limits})
    } catch (error) {
      if (error instanceof Problem) throw error
      // Macros can nest what the source does not.
      if (error instanceof RangeError) throw limitProblem(limits, 'nesting')
      throw error instanceof temml.ParseError
        ? parseProblem(error as Error, source)
        : new TexProblem('This TeX cannot be read. Check the arguments of its commands')
    }
  }
}

function nestingOf(source: string): number {
  let depth = 0
  let deepest = 0
  for (const [token] of source.matchAll(/\\[a-z]+|\\.|[{}]/gi)) {
    if (['{', '\\left', '\\begin'].includes(token)) deepest = Math.max(deepest, ++depth)
    else if (['}', '\\right', '\\end'].includes(token)) depth = Math.max(0, depth - 1)
  }
  return deepest
}

function parseProblem(error: Error & {position?: number | undefined}, source: string): TexProblem {
  const [, reason = error.message, context = ''] =
    /^(.*?) at (?:position \d+|end of input): \n?(.*)$/s.exec(error.message) ?? []
  // The position may be in a macro's definition: temml underlines the text that it means.
  const underlined = [...context.matchAll(/(.)\u0332/gs)].map((match) => match[1]).join('')
  const offset = (error.position ?? -1) - prologue.length
  const isHere = offset >= 0 && offset <= source.length && source.startsWith(underlined, offset)
  return new TexProblem(`Invalid TeX: ${reason.trim()}`, isHere ? offset : undefined)
}
