// Most blocks of a book are prose, code or formulas, which no edit elsewhere can change. A run
// skips those that an earlier one has resolved, and verifies afterwards that it was right to.
import {defineState, outputPlanOf, presentationOf, type Reuse, type Run} from '@snekdown/core'
import type {Node} from 'mdast'
import type {Candidate} from './candidates.ts'

export interface ReusableBlock {
  /** What a page shows for it. */
  html?: string | undefined
}

/** What one run leaves for the next. */
export interface Reusable {
  /** All that the blocks depend on, besides their text. */
  context: unknown
  /** By path, and then by text. */
  files: ReadonlyMap<string, ReadonlyMap<string, ReusableBlock>>
}

/** The candidates of a file. */
export interface FileBlocks {
  resolved: Candidate[]
  skipped: Map<Candidate, ReusableBlock>
}

interface ReuseState {
  /** What the run's extensions declare. */
  declared: readonly Reuse[]
  /** The options that the run's files were parsed with. */
  syntax?: unknown
  files: Map<string, FileBlocks>
  /** The nodes that stand in the tree for skipped blocks. */
  standIns: Map<Node, ReusableBlock[]>
}

/** It stays empty where reuse is off. */
export const reuseOf = defineState(
  (): ReuseState => ({declared: [], files: new Map(), standIns: new Map()})
)

export function contextOf(run: Run): unknown {
  const {format, output, fragment} = outputPlanOf(run)
  const {declared, syntax} = reuseOf(run)
  return {
    syntax,
    settings: run.settings.summary(),
    plan: {format, output, fragment},
    highlights: presentationOf(run).highlights,
    extensions: declared.map((reuse) => reuse.context?.(run))
  }
}
