import {
  countCopy,
  foldKey,
  hintAmong,
  limitProblem,
  mayCopy,
  type Place,
  type Run,
  type Site,
  type Steps,
  symbolsOf,
  weightOf
} from '@snekdown/core'
import {type Metadata, placeholderValues} from '@snekdown/metadata/toolkit'
import {asTyped, text} from '@snekdown/model'
import type {PhrasingContent, RootContent} from 'mdast'
import {hoist} from './hoist.ts'
import type {SnekPlaceholder} from './nodes.ts'
import {registryOf} from './registry.ts'
import {countRepeats} from './repeats.ts'
import {rules} from './rules.ts'

/** Replaces placeholders with what the registry holds. */
export function fillPlaceholders(run: Run): Steps {
  const {texts, inlines, blocks, placed} = registryOf(run)
  const open = new Set<string>()
  const insertedBlocks = new Set<string>()
  /** By a block's name and brackets, how many of its uses have not been counted against the limit. */
  const uncounted = new Map<string, number>()
  const repeats = countRepeats(run)
  let inserted = 0

  placeholderValues(run).resolve = textFor

  return {
    prepare: {
      ...repeats.collect,
      snekPlaceholder: fillText,
      paragraph: (node) => (node.children.some(isBlock) ? hoist(node, isBlock) : undefined)
    },
    insert: {...repeats.count, snekPlaceholder: insertBlocks}
  }

  function insertBlocks(
    {name, metadata, position}: SnekPlaceholder,
    site: Site
  ): RootContent[] | undefined {
    if (!mayCopy(run)) return []
    const key = foldKey(name)
    const nodes = blocks.get(key)?.({metadata, site})
    // The first list of a kind is no larger than the document. Each later one is a copy, and equal
    // ones are counted together, so that too many are refused before they are made.
    const use = key + (metadata?.raw ?? '')
    const copies = (uncounted.get(use) ?? 1) - (insertedBlocks.has(key) ? 0 : 1)
    if (uncounted.has(use)) uncounted.set(use, 0)
    if (copies > 0 && !countCopy(run, copies * weightOf(nodes), site)) return []
    insertedBlocks.add(key)
    return nodes?.map((node) => ({position, ...node}))
  }

  function isBlock(node: PhrasingContent): boolean {
    return node.type === 'snekPlaceholder' && blocks.has(foldKey(node.name))
  }

  function fillText(node: SnekPlaceholder, place: Place): RootContent[] | undefined {
    const {metadata, position} = node
    const nodes = inlines.get(foldKey(node.name))?.({metadata, site: place})
    if (nodes) return nodes.map((added) => ({position, ...added}))
    if (!isBlock(node)) {
      const value = textFor(node, place)
      return value === undefined ? asTyped(node) : [text(value, node.position)]
    }
    if (place.parent.type === 'paragraph') {
      const key = foldKey(node.name)
      const use = key + (metadata?.raw ?? '')
      placed.add(key)
      uncounted.set(use, (uncounted.get(use) ?? 0) + 1)
      return undefined
    }
    const reason = `\`[[${node.name}]]\` inserts a block. Give it a line of its own`
    run.report(rules['placeholder-misplaced'], reason, place)
    return asTyped(node)
  }

  function textFor(
    {name, metadata}: {name: string; metadata?: Metadata | undefined},
    site: Site
  ): string | undefined {
    const key = foldKey(name)
    symbolsOf(run).use('placeholder', key, site)
    const {limits} = run
    if (open.has(key)) {
      run.report(rules['placeholder-cycle'], `\`[[${name}]]\` is defined by itself`, site)
      return undefined
    }
    if (open.size >= limits.depth) return run.reportProblem(limitProblem(limits, 'depth'), site)
    if (inserted > limits.sourceBytes) return undefined

    open.add(key)
    const value = texts.get(key)?.({name, metadata, site})
    open.delete(key)

    inserted += value?.length ?? 0
    if (inserted > limits.sourceBytes) {
      run.reportProblem(limitProblem(limits, 'sourceBytes'), site)
    }
    // Do not warn of `a[[0]]`, which is an index, or if placeholders are off and none is defined.
    if (value === undefined && texts.size > 0 && !/^[\d.: -]+$/.test(name)) {
      const hint = hintAmong(run, name, () =>
        [...texts.keys(), ...inlines.keys(), ...blocks.keys()].filter((known) => known !== key)
      )
      run.report(rules['placeholder-unknown'], `Unknown placeholder \`${name}\`${hint}`, site)
    }
    return value
  }
}
