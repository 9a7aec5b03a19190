import {type Document, isInside} from '@snekdown/core'
import {dirname} from 'pathe'

/** Whether a path that a configuration names for the output is inside the root. */
export function mayWrite({loader}: Document, output: string): boolean {
  if (!isInside(loader.root, output)) return false
  // A link on the way could lead out of the root, and then this throws.
  let existing = output
  while (!loader.kind(existing) && existing !== loader.root) existing = dirname(existing)
  if (loader.kind(existing)) loader.confine(existing)
  return true
}
