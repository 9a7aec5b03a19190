// A `\label` in a footnote names the footnote's number.
import {defineState, type Run, walk} from '@snekdown/core'
import type {SnekTarget} from '@snekdown/model'

/** The ids from `\label` that no counter has given a number. */
export const plainLabels = defineState(() => new Set<string>())

/** Call this once citations have become footnotes, if they do. */
export function numberNoteLabels(run: Run): void {
  const ids = plainLabels(run)
  if (ids.size === 0) return
  const numbers = new Map<string, number>()
  const labels = new Map<SnekTarget, string>()
  walk(run, [
    {
      footnoteReference({identifier}) {
        if (!numbers.has(identifier)) numbers.set(identifier, numbers.size + 1)
      },
      snekTarget(target, {ancestors}) {
        const note = ancestors.find((node) => node.type === 'footnoteDefinition')
        if (note && ids.has(target.id)) labels.set(target, note.identifier)
      }
    }
  ])
  for (const [target, note] of labels)
    target.data = {...target.data, snekCount: numbers.get(note)?.toString()}
}
