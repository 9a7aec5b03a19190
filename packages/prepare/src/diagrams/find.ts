import {
  diagramLanguageOf,
  isDrawn,
  isUrl,
  originalSite,
  type Run,
  type Site,
  walk
} from '@snekdown/core'
import type {Code, Parents} from 'mdast'
import type {DiagramKind} from './protocol.ts'

/** A code block that is to be drawn. Its text starts on the line after its site. */
export interface Diagram {
  kind: DiagramKind
  node: Code
  parent: Parents
  index: number
  site: Site
  /** Where its data and includes are looked for. */
  folders: readonly string[]
}

export function findDiagrams(run: Run): Diagram[] {
  const found: Diagram[] = []

  walk(run, [
    {
      code(node, {source, position, parent, index}) {
        const kind = diagramLanguageOf(node)
        const marked = node.data?.snekDiagram
        if (!kind || !isDrawn(run, node)) return
        const site = {source, position}
        const {source: file} = originalSite(site)
        const {path = ''} = file
        const folders = isUrl(path) ? [path] : (marked?.folders ?? run.foldersFor(file))
        found.push({kind, node, parent, index, site, folders})
      }
    }
  ])
  return found
}

/** A line of a diagram, and where it was typed. */
export interface Line {
  text: string
  site: Site
}
