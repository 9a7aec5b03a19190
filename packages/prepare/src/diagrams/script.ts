import {type Run, siteAt, splitLines} from '@snekdown/core'
import type {Diagram, Line} from './find.ts'
import {expandPlantUml} from './plantuml-includes.ts'

/** The lines that an engine gets. Nothing if an include is wrong, which is then reported. */
export async function scriptOf(run: Run, diagram: Diagram): Promise<Line[] | undefined> {
  const {kind, node, site, folders} = diagram
  const start = site.position?.start
  const texts = splitLines(node.value)
  // A block that an import made has no lines of its own in this source.
  const isTyped = start && (site.position?.end.line ?? 0) - start.line >= texts.length
  const lines = texts.map((text, index) => ({
    text,
    site: isTyped ? siteAt(site.source, start.line + 1 + index, start.column) : site
  }))
  if (kind !== 'plantuml') return lines

  const first = lines.findIndex(({text}) => /^\s*@start[a-z]/.test(text))
  const whole =
    first >= 0 ? lines.slice(first) : [{text: '@startuml', site}, ...lines, {text: '@enduml', site}]
  return expandPlantUml(run, whole, folders)
}
