import type {Run} from '@snekdown/core'
import {tiesOf} from '@snekdown/math/toolkit'
import type {RootContent} from 'mdast'
import type {Candidate} from './candidates.ts'
import {contextOf, givenOf, type Settled, type SettledBlock} from './memory.ts'
import {topNodesAt} from './positions.ts'

/**
 * What the next run may leave out: all that this one has, and the blocks that it has `added`.
 * Those are given by the top-level nodes that they have become.
 */
export function settle(run: Run): {settled: Settled; added: Map<RootContent, SettledBlock>} {
  const reported = reportedLines(run)
  const files = new Map<string, Map<string, SettledBlock>>()
  const added = new Map<RootContent, SettledBlock>()

  for (const [path, {copied, leftOut}] of givenOf(run).files) {
    if (run.loader.reused.has(path)) continue
    const lines = reported.get(run.reporter.name(path)) ?? new Set()
    const blocks = new Map(Array.from(leftOut, ([{key}, block]) => [key, block]))
    /** Of blocks that were typed alike, all are settled or none is. */
    const unsettled: string[] = []

    for (const candidate of copied) {
      const {key, position, formulas} = candidate
      const nodes = topNodesAt(run, [position, ...formulas])
      const block = nodes.length > 0 ? blockFor(run, candidate, lines) : undefined
      const twin = blocks.get(key) ?? block
      if (!block || block.definitions !== twin?.definitions) unsettled.push(key)
      else {
        blocks.set(key, block)
        for (const node of nodes) added.set(node, block)
      }
    }
    for (const key of unsettled) blocks.delete(key)
    files.set(path, blocks)
  }
  return {settled: {context: contextOf(run), definitions: tiesOf(run).definitions, files}, added}
}

/** Nothing if the candidate is in one of the `reported` lines, or a formula ties it to the rest. */
function blockFor(
  run: Run,
  {position: {start, end}, formulas}: Candidate,
  reported: ReadonlySet<number>
): SettledBlock | undefined {
  for (let line = start.line; line <= end.line; line++) if (reported.has(line)) return undefined
  if (formulas.length === 0) return {definitions: undefined}
  // MathJax's scripts are chosen by what the formulas hold.
  if (run.settings.get('features.include_mathjax')) return undefined
  const {selfContained, first} = tiesOf(run)
  const counts = formulas.map((position) => selfContained.get(position))
  // The first stays, so that every run reads the preambles.
  return counts.includes(undefined) || formulas.includes(first)
    ? undefined
    : {definitions: counts[0]}
}

/** By the name of their file. */
function reportedLines(run: Run): Map<string | undefined, Set<number>> {
  const lines = new Map<string | undefined, Set<number>>()
  for (const {file, line = 0} of run.file.messages) {
    lines.set(file, (lines.get(file) ?? new Set<number>()).add(line))
  }
  return lines
}
