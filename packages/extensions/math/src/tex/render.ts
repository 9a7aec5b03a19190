import {type Limits, platform, type Task, wait} from '@snekdown/core'
import {
  correct,
  needsCorrection,
  standInMacros,
  withBracedDelimiters,
  withBracedScripts,
  withMendedText,
  withStandIns
} from './corrections.ts'
import {type CompactElement, compactMathml, TooDeep} from './mathml.ts'
import type {Temml} from './types.ts'

/** What temml makes of plain TeX. It is JSON, so that it can be cached. */
export type Rendering =
  | {content: CompactElement[]}
  | {reason: string; offset?: number | undefined}
  | {limit: 'nesting' | 'expansions'}

export type Renderer = (tex: string, display: boolean) => Rendering

/** temml's own macros call each other a few times. */
const callsPerCharacter = 50

export function* loadRenderer({nesting}: Limits): Task<Renderer> {
  const loaded: unknown = yield* wait(platform.load('temml', () => import('temml')))
  const temml = (loaded as {default?: Temml}).default ?? (loaded as Temml)

  const render: Renderer = (plain, display) => {
    const tex = withStandIns(plain)
    try {
      const tree = temml.__renderToMathMLTree(tex, {
        displayMode: display,
        macros: {...standInMacros},
        maxExpand: tex.length * callsPerCharacter,
        maxSize: [100, 1000],
        throwOnError: true,
        wrap: 'none'
      })
      if (needsCorrection(tex)) correct(tree)
      return {content: compactMathml(tree, nesting)}
    } catch (error) {
      if (error instanceof RangeError || error instanceof TooDeep) return {limit: 'nesting'}
      if (error instanceof temml.ParseError) return parseFailure(error as Error, tex)
      return {reason: 'This TeX cannot be read. Check the arguments of its commands'}
    }
  }

  return (tex, display) => {
    const first = render(tex, display)
    if (!('reason' in first)) return first
    const lacksDelimiter = first.reason.includes("delimiter 'undefined'")
    const braced = withBracedScripts(lacksDelimiter ? withBracedDelimiters(tex) : tex)
    const mended = withMendedText(braced)
    const second = mended === tex ? first : render(mended, display)
    if (!('reason' in second)) return second
    // An offset in the changed text would point at the wrong place.
    return lacksDelimiter ? {reason: second.reason} : first
  }
}

function parseFailure(error: Error & {position?: number | undefined}, tex: string): Rendering {
  if (error.message.includes('Too many expansions')) return {limit: 'expansions'}
  const [, reason = error.message, context = ''] =
    /^(.*?) at (?:position \d+|end of input): \n?(.*)$/s.exec(error.message) ?? []
  // The position may be in one of temml's macros: it underlines the text that it means.
  const underlined = [...context.matchAll(/(.)\u0332/gs)].map((match) => match[1]).join('')
  const offset = error.position ?? -1
  const isHere = offset >= 0 && offset <= tex.length && tex.startsWith(underlined, offset)
  return {reason: `Invalid TeX: ${reason.trim()}`, offset: isHere ? offset : undefined}
}
