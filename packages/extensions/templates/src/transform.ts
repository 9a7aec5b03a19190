import {type Document, text, walk} from '@snekdown/core'
import {defineText, registryOf} from '@snekdown/placeholders/toolkit'
import {reportCycles, reportUnusedArguments} from './check.ts'
import {expand} from './expand.ts'
import {type Library, libraryOf, noteParameters, shareDefinitions, templateFor} from './library.ts'
import {measure} from './measure.ts'
import {markerPairing} from './pair.ts'
import {planOf} from './plan.ts'

export function fillTemplates(document: Document): void {
  const library = libraryOf(document)
  const templates = [...library.values()]
  const pairMarkers = markerPairing(document, library)

  shareDefinitions(document)
  for (const {tree, source} of [{tree: document.tree, source: document.entry}, ...templates]) {
    pairMarkers(tree, source)
    if (library.size > 0) noteParameters(library, tree)
  }
  if (library.size === 0) return

  // A slip such as `[[crad]]` is an unknown placeholder, whose hint should know these names.
  for (const name of library.keys()) {
    if (!registryOf(document).texts.has(name)) defineText(document, name, () => undefined)
  }

  const entry = planOf(document, library, [document.tree, document.entry])
  const plans = new Map(
    templates.map((one) => [one, planOf(document, library, [one.tree, one.source], one)])
  )
  reportUnusedArguments(document, entry, plans)
  if (!reportCycles(document, plans) && measure(document, entry, plans)) expand(document, library)
  else leaveUnfilled(document, library)
}

/** After an error, keep the content for the sake of its messages, and cause no further ones. */
function leaveUnfilled(document: Document, library: Library): void {
  walk(document, [
    {
      snekTemplateUse: (node) => node.children,
      snekPlaceholder: (node) =>
        templateFor(library, node, undefined) && [text(node.value, node.position)]
    }
  ])
}
