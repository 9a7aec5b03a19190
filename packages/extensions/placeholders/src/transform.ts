import {
  asTyped,
  type Document,
  foldKey,
  hintAmong,
  limitProblem,
  type Place,
  type Site,
  type Steps,
  text
} from '@snekdown/core'
import {type Metadata, placeholderValues} from '@snekdown/metadata/toolkit'
import type {PhrasingContent, RootContent} from 'mdast'
import {hoist} from './hoist.ts'
import type {SnekPlaceholder} from './nodes.ts'
import {registryOf} from './registry.ts'
import {rules} from './rules.ts'

/** Replaces placeholders with what the registry holds. */
export function fillPlaceholders(document: Document): Steps {
  const {texts, blocks, placed} = registryOf(document)
  const open = new Set<string>()
  let inserted = 0

  placeholderValues(document).resolve = textFor

  return {
    prepare: {
      snekPlaceholder: fillText,
      paragraph: (node) => (node.children.some(isBlock) ? hoist(node, isBlock) : undefined)
    },
    insert: {
      snekPlaceholder: ({name, metadata}, site) => blocks.get(foldKey(name))?.({metadata, site})
    }
  }

  function isBlock(node: PhrasingContent): boolean {
    return node.type === 'snekPlaceholder' && blocks.has(foldKey(node.name))
  }

  function fillText(node: SnekPlaceholder, place: Place): RootContent[] | undefined {
    if (!isBlock(node)) {
      const value = textFor(node, place)
      return value === undefined ? asTyped(node) : [text(value, node.position)]
    }
    if (place.parent.type === 'paragraph') {
      placed.add(foldKey(node.name))
      return undefined
    }
    const reason = `\`[[${node.name}]]\` inserts a block. Give it a line of its own`
    document.report(rules['placeholder-misplaced'], reason, place)
    return asTyped(node)
  }

  function textFor(
    {name, metadata}: {name: string; metadata?: Metadata | undefined},
    site: Site
  ): string | undefined {
    const key = foldKey(name)
    const {limits} = document
    if (open.has(key)) {
      document.report(rules['placeholder-cycle'], `\`[[${name}]]\` is defined by itself`, site)
      return undefined
    }
    if (open.size >= limits.depth)
      return document.reportProblem(limitProblem(limits, 'depth'), site)
    if (inserted > limits.sourceBytes) return undefined

    open.add(key)
    const value = texts.get(key)?.({metadata, site})
    open.delete(key)

    inserted += value?.length ?? 0
    if (inserted > limits.sourceBytes) {
      document.reportProblem(limitProblem(limits, 'sourceBytes'), site)
    }
    // `a[[0]]` is an index, not a slip. With no text placeholder at all, the extension is off.
    if (value === undefined && texts.size > 0 && !/^[\d.: -]+$/.test(name)) {
      const hint = hintAmong(document, name, () =>
        [...texts.keys(), ...blocks.keys()].filter((known) => known !== key)
      )
      document.report(rules['placeholder-unknown'], `Unknown placeholder \`${name}\`${hint}`, site)
    }
    return value
  }
}
