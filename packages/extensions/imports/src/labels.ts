import type {Run, Source} from '@snekdown/core'
import {clone, eachBlock, eachNode, isParent, setChildren} from '@snekdown/model'
import type {Nodes, Parents} from 'mdast'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import type {Unit} from './plan.ts'

/** For each unit, the labels that it must rename because another file has them first. */
export type Renames = Map<Unit, Map<string, string>>

/** A tree's blocks of text, by where they start. */
type Blocks = Map<number | undefined, Parents>

const textBlocks = new Set(['paragraph', 'heading', 'tableCell', 'snekCenter'])

/** Make link definitions visible across files. A file's own still wins. */
export function shareLabels(run: Run, units: readonly Unit[]): Renames {
  const own = new Map(units.map((unit) => [unit, definedLabels(unit)]))
  const shared = new Set<string>()
  const renames: Renames = new Map()

  for (const [index, unit] of units.entries()) {
    const taken = [...(own.get(unit) ?? [])].filter((label) => shared.has(label))
    renames.set(unit, new Map(taken.map((label) => [label, `${label}~${index}`])))
    for (const label of own.get(unit) ?? []) shared.add(label)
  }
  if (shared.size === 0) return renames

  // Whether brackets are a link is decided while parsing, so their users are parsed again.
  const users = units.flatMap((unit) => {
    const labels = mentionedLabels(unit).filter((label) => {
      const identifier = label.toLowerCase()
      return shared.has(identifier) && !own.get(unit)?.has(identifier)
    })
    return labels.length > 0 ? [{unit, labels, source: unit.source}] : []
  })
  // Sections of one file share one parse.
  const files = new Map<string, {source: Source; labels: Set<string>}>()
  for (const {source, labels} of users) {
    const file = files.get(source.text) ?? {source, labels: new Set()}
    files.set(source.text, file)
    for (const label of labels) file.labels.add(label)
  }
  const blocks = new Map(
    [...files].map(([text, {source, labels}]) => [text, byOffset(run.parse(source, [...labels]))])
  )
  for (const {unit, labels, source} of users) {
    const identifiers = new Set(labels.map((label) => label.toLowerCase()))
    adoptLinks(unit.tree, blocks.get(source.text) ?? new Map(), identifiers)
  }
  return renames
}

function definedLabels(unit: Unit): Set<string> {
  const labels = new Set<string>()
  eachBlock(unit.tree, (node) => void (node.type === 'definition' && labels.add(node.identifier)))
  return labels
}

function mentionedLabels({source, tree}: Unit): string[] {
  const labels = new Set<string>()
  if (!source.text.includes('[')) return []
  for (const {position} of textBlocksIn(tree)) {
    const typed = source.text.slice(position?.start.offset ?? 0, position?.end.offset ?? 0)
    if (!typed.includes('[')) continue
    for (const [, label = ''] of typed.matchAll(/\[((?:[^[\]\\]|\\.){1,999})\]/g)) {
      labels.add(normalizeIdentifier(label.replace(/\n[ \t>]*/g, ' ')))
    }
  }
  return [...labels]
}

/** Replace only the blocks that gained a link, since other plugins may have changed the rest. */
function adoptLinks(tree: Nodes, reparsed: Blocks, labels: ReadonlySet<string>): void {
  for (const old of textBlocksIn(tree)) {
    const block = reparsed.get(old.position?.start.offset)
    if (!block) continue
    let linked = false
    eachNode(block, (node) => {
      linked ||= 'referenceType' in node && labels.has(node.identifier)
    })
    if (linked) setChildren(old, clone(block.children))
  }
}

function byOffset(tree: Nodes): Blocks {
  return new Map(textBlocksIn(tree).map((block) => [block.position?.start.offset, block]))
}

function textBlocksIn(node: Nodes, found: Parents[] = []): Parents[] {
  if (!isParent(node)) return found
  if (textBlocks.has(node.type)) found.push(node)
  else for (const child of node.children) textBlocksIn(child, found)
  return found
}
