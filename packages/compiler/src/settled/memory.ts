// Most blocks of a book are prose, code or formulas, which no edit elsewhere can change. Once a
// run has seen such a block it is settled, and later runs leave it out.
import {defineState, outputPlanOf, presentationOf, type Run} from '@snekdown/core'
import {tiesOf} from '@snekdown/math/toolkit'
import type {Node, Root} from 'mdast'
import {syntaxOptions} from '../parse/syntax-options.ts'
import type {Candidate} from './candidates.ts'

export interface SettledBlock {
  /** If it has formulas: how many definitions came before them. */
  definitions: number | undefined
  /** What a page shows for it. */
  html?: string | undefined
}

/** What one run tells the next. */
export interface Settled {
  /** All that the blocks depend on, besides their text and the definitions. */
  context: unknown
  /** The formulas that define macros. */
  definitions: readonly string[]
  /** By path, and then by the key of their candidate. */
  files: ReadonlyMap<string, ReadonlyMap<string, SettledBlock>>
}

/** Stands for neighbouring blocks that are left out. */
export interface SnekSettled extends Node {
  type: 'snekSettled'
}

/** A file as the parser gave it. The resolved tree shares its positions. */
export interface ParsedFile {
  text: string
  tree: Root
}

/** A file's candidates: those that were copied into a run's tree, and those that were left out. */
export interface GivenFile extends ParsedFile {
  copied: Candidate[]
  leftOut: Map<Candidate, SettledBlock>
}

/** It is empty unless the run's cache keeps trees. */
export const givenOf = defineState(() => ({
  files: new Map<string, GivenFile>(),
  standIns: new Map<Node, [Candidate, SettledBlock][]>()
}))

export function contextOf(run: Run): unknown {
  const {format, output, fragment} = outputPlanOf(run)
  return {
    syntax: syntaxOptions(run.options),
    settings: run.settings.summary(),
    plan: {format, output, fragment},
    highlights: presentationOf(run).highlights,
    preambles: tiesOf(run).preambles
  }
}
