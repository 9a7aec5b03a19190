import type {Run} from '@snekdown/core'
import {tiesOf} from '@snekdown/math/ties'
import type {Position} from 'unist'
import type {Candidate} from './candidates.ts'
import {contextOf, givenOf, type Settled, type SettledBlock} from './memory.ts'

/** A block that a run has settled. It became the top-level nodes from `start` up to `end`. */
export interface NewlySettled {
  block: SettledBlock
  start: number
  end: number
}

interface Range {
  start: number
  end: number
  /** A template can show a block in several places. */
  isRepeated?: boolean
}

/** What the next build may leave out: all that this run has, and the `added` blocks. */
export function settle(run: Run): {settled: Settled; added: NewlySettled[]} {
  const ranges = rangesOf(run)
  const reported = reportedLines(run)
  const files = new Map<string, Map<string, SettledBlock>>()
  const added: NewlySettled[] = []

  for (const [path, {copied, leftOut}] of givenOf(run).files) {
    if (run.loader.reused.has(path)) continue
    const lines = reported.get(run.reporter.name(path)) ?? []
    const blocks = new Map(Array.from(leftOut, ([{key}, block]) => [key, block]))
    /** Of blocks that were typed alike, all are settled or none is. */
    const unsettled: string[] = []

    for (const candidate of copied) {
      const {key} = candidate
      const range = ranges.get(candidate)
      const block = range && !range.isRepeated ? blockFor(run, candidate, lines) : undefined
      if (!block || block.definitions !== (blocks.get(key) ?? block).definitions)
        unsettled.push(key)
      if (!block || !range) continue
      blocks.set(key, block)
      added.push({...range, block})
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
  reported: readonly number[]
): SettledBlock | undefined {
  if (reported.some((line) => line >= start.line && line <= end.line)) return undefined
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
function reportedLines(run: Run): Map<string | undefined, number[]> {
  const lines = new Map<string | undefined, number[]>()
  for (const {file, line = 0} of run.file.messages) {
    if (!lines.get(file)?.push(line)) lines.set(file, [line])
  }
  return lines
}

/**
 * Where the candidates stand among the top-level nodes of the resolved tree. Those nodes have the
 * very position of the block, or of a display that was lifted out of it.
 */
function rangesOf(run: Run): Map<Candidate, Range> {
  const byPosition = new Map<Position | undefined, Candidate>()
  for (const {copied} of givenOf(run).files.values()) {
    for (const candidate of copied) {
      for (const at of [candidate.position, ...candidate.formulas]) byPosition.set(at, candidate)
    }
  }

  const ranges = new Map<Candidate, Range>()
  for (const [index, {position}] of run.tree.children.entries()) {
    const candidate = position && byPosition.get(position)
    if (!candidate) continue
    const range = ranges.get(candidate) ?? {start: index, end: index}
    ranges.set(candidate, range)
    if (range.end === index) range.end++
    else range.isRepeated = true
  }
  return ranges
}
