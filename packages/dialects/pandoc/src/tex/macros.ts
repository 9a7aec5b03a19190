// Macros that a document defines, for its formulas and for its text.
import {defineState, type Run, type Site, type Source} from '@snekdown/core'
import {TextMacros} from '@snekdown/math/tex'
import {addTexPreamble} from '@snekdown/math/toolkit'
import type {Call} from './call.ts'

const definition = /\\(?:(?:re)?newcommand|providecommand|Declare|[gex]?def\b|let\b)/

/** One allowance of tokens serves all of a document's text. */
export const textMacrosOf = defineState(
  ({limits}) => new TextMacros({...limits, expansions: 10 * limits.expansions})
)

/** Make the macros that some TeX defines hold for the whole document. */
export function addMacros(run: Run, tex: string, {source, position}: Site): void {
  if (!definition.test(tex)) return
  addPreamble(run, {path: source.path, text: tex, trace: () => ({source, position})})
}

/** As `addMacros`, for a whole file. */
export function addPreamble(run: Run, preamble: Source): void {
  addTexPreamble(run, preamble)
  textMacrosOf(run).define(preamble.text)
}

/** The TeX that a call stands for, if it is a macro with all of its arguments. */
export function expand(run: Run, {value}: Call): string | undefined {
  const [expansion, rest] = textMacrosOf(run).expandFirst(value) ?? []
  if (expansion === undefined) return undefined
  return `{${expansion}}${rest}${value.endsWith(' ') ? ' ' : ''}`
}
