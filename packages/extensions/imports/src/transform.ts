import {type Run, type Steps, type Task, walk} from '@snekdown/core'
import {linkWithinDocument} from './file-links.ts'
import {gather} from './gather.ts'
import {shareLabels} from './labels.ts'
import {measure} from './measure.ts'
import {type Openings, splice} from './splice.ts'

export function expandImports(run: Run): Steps {
  let openings: Openings = new Map()

  function* expand(): Task {
    const units = yield* gather(run)
    const [entry] = units
    if (entry.imports.size === 0) return
    if (!measure(run, entry)) entry.imports.clear()
    const renames = shareLabels(run, entry.imports.size > 0 ? units : [])
    openings = splice(run, entry, renames)
  }

  function link(): void {
    if (openings.size > 1) walk(run, [linkWithinDocument(run, openings)])
  }

  // Before the `link` phase, in which the outline redirects the fragments that this leaves.
  return {expand, number: link}
}
