import {statSync} from 'node:fs'
import {createRequire} from 'node:module'
import {coreRules, Problem, platform} from '@snekdown/core'
import type {DiagramKind} from './protocol.ts'

export const kinds: Record<DiagramKind, {name: string; packages: string[]}> = {
  vega: {name: 'Vega chart', packages: ['vega']},
  'vega-lite': {name: 'Vega-Lite chart', packages: ['vega', 'vega-lite']},
  plantuml: {name: 'PlantUML diagram', packages: ['@plantuml/core', '@viz-js/viz', 'linkedom']},
  dot: {name: 'Graphviz diagram', packages: ['@viz-js/viz']},
  mermaid: {name: 'Mermaid diagram', packages: ['mermaid']}
}

/** Tells installed versions of a kind's packages apart, without loading them. */
export function installedStamp(kind: DiagramKind): string {
  const {name, packages} = kinds[kind]
  const requireHere = createRequire(import.meta.url)
  const missing: string[] = []
  const stamps = packages.map((wanted) => {
    try {
      const path = requireHere.resolve(wanted)
      return `${path} ${statSync(path).size}`
    } catch {
      return missing.push(wanted)
    }
  })
  if (missing.length === 0) return stamps.join('\n')
  throw new Problem(
    coreRules['package-missing'],
    `To draw a ${name}, run \`${platform.installCommand(missing.join(' '))}\``
  )
}
