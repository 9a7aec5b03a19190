import {type Run, writablesOf} from '@snekdown/core'
import {hasChanges, reviewExtension} from '@snekdown/review/toolkit'
import {compareChildren} from './blocks.ts'
import {readVersions} from './comparison.ts'
import {rules} from './rules.ts'

/** Mark, in the tree of `run`, what was added since `old`, and put back what was removed. */
export async function markChanges(old: Run, run: Run): Promise<void> {
  const comparison = await readVersions(old, run)
  compareChildren(old.tree, run.tree, comparison)
  // Comparing a note may meet further notes, which join the map.
  for (const [note, before] of comparison.changedNotes) {
    compareChildren(before, note, comparison)
  }
  for (const note of comparison.removedNotes.values()) run.tree.children.push(note)
  if (!writablesOf(run).includes(reviewExtension)) writablesOf(run).unshift(reviewExtension)

  if (!hasChanges(run.tree)) {
    run.report(rules['diff-empty'], 'Nothing has changed', {source: run.entry})
  }
}
