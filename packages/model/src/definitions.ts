import type {Definition, FootnoteDefinition, Root} from 'mdast'
import {eachNode} from './tree.ts'

/** The first definition of each link and each footnote, by its identifier in upper case. */
export interface Definitions {
  definitions: ReadonlyMap<string, Definition>
  footnotes: ReadonlyMap<string, FootnoteDefinition>
}

export function definitionsIn(tree: Root): Definitions {
  const definitions = new Map<string, Definition>()
  const footnotes = new Map<string, FootnoteDefinition>()
  eachNode(tree, (node) => {
    if (node.type !== 'definition' && node.type !== 'footnoteDefinition') return
    const key = node.identifier.toUpperCase()
    if (node.type === 'definition') definitions.set(key, definitions.get(key) ?? node)
    else footnotes.set(key, footnotes.get(key) ?? node)
  })
  return {definitions, footnotes}
}
