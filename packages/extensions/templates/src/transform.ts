import {type Run, walk} from '@snekdown/core'
import {text} from '@snekdown/model'
import {defineText, registryOf} from '@snekdown/placeholders/toolkit'
import {reportCycles, reportUnusedArguments} from './check.ts'
import {expand} from './expand.ts'
import {type Library, libraryOf, noteParameters, shareDefinitions, templateFor} from './library.ts'
import {measure} from './measure.ts'
import {markerPairing} from './pair.ts'
import {planOf} from './plan.ts'

export function fillTemplates(run: Run): void {
  const library = libraryOf(run)
  const templates = [...library.values()]
  const pairMarkers = markerPairing(run, library)

  shareDefinitions(run)
  for (const {tree, source} of [{tree: run.tree, source: run.entry}, ...templates]) {
    pairMarkers(tree, source)
    if (library.size > 0) noteParameters(library, tree)
  }
  if (library.size === 0) return

  // Register the names, so that a typo such as `[[crad]]` gets `card` as its suggestion.
  for (const name of library.keys()) {
    if (!registryOf(run).texts.has(name)) defineText(run, name, () => undefined)
  }

  const entry = planOf(run, library, [run.tree, run.entry])
  const plans = new Map(
    templates.map((one) => [one, planOf(run, library, [one.tree, one.source], one)])
  )
  reportUnusedArguments(run, entry, plans)
  if (!reportCycles(run, plans) && measure(run, entry, plans)) expand(run, library)
  else leaveUnfilled(run, library)
}

/** After an error, drop the uses but keep their content, so that its faults are still reported. */
function leaveUnfilled(run: Run, library: Library): void {
  walk(run, [
    {
      snekTemplateUse: (node) => node.children,
      snekPlaceholder: (node) =>
        templateFor(library, node, undefined) && [text(node.value, node.position)]
    }
  ])
}
