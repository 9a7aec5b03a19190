import {isDrawn, type Run, type Source} from '@snekdown/core'
import {clone, isParent, plainText} from '@snekdown/model'
import type {Paragraph, PhrasingContent, RootContent} from 'mdast'
import type {CodeEdit, ParagraphsEdit, ProseEdit, SpanEdit} from './compare.ts'
import {isBare, isDefinition, isPlain} from './plain.ts'
import {rewriteNew, rewriteWithin, type Substitute} from './rewrite.ts'
import type {Spot, Spots} from './spots.ts'

/** The top-level block `old` of a resolved tree, and the blocks that take its place. */
export interface BlockChange {
  old: RootContent
  blocks: RootContent[]
}

export interface Versions {
  old: Source
  now: Source
}

/** What a file's edits do to the resolved tree, which is not changed. Nothing if that is unsure. */
export function blockChanges(
  run: Run,
  spots: Spots,
  edits: readonly ProseEdit[],
  sources: Versions
): BlockChange[] | undefined {
  /** By resolved paragraph: the edits of its spans, each with the spot of its first node. */
  const spans = new Map<Spot, [SpanEdit, Spot][]>()
  /** By resolved node, at any depth: what takes its place. */
  const replaced = new Map<RootContent, RootContent[]>()
  const touched = new Set<RootContent>()
  const tops = new Set<RootContent>()

  for (const edit of edits) {
    if (edit.type === 'code' && !changeCode(edit)) return undefined
    if (edit.type !== 'span') continue
    const first = edit.removed[0] && spots.of(edit.removed[0])
    if (first?.outer?.node.type !== 'paragraph') return undefined
    spans.set(first.outer, [...(spans.get(first.outer) ?? []), [edit, first]])
  }
  for (const [spot, inside] of spans) if (!changeSpans(spot, inside)) return undefined
  for (const edit of edits)
    if (edit.type === 'paragraphs' && !changeFollowing(edit)) return undefined
  return Array.from(tops, (old) => ({old, blocks: rebuilt(old)}))

  function changeCode({removed, value}: CodeEdit): boolean {
    const spot = spots.of(removed)
    if (spot?.node.type !== 'code' || spot.node.value !== removed.value) return false
    replaced.set(spot.node, [{...spot.node, value}])
    return !isDrawn(run, spot.node) && touch(spot)
  }

  function changeSpans(spot: Spot, inside: [SpanEdit, Spot][]): boolean {
    const paragraph = spot.node as Paragraph
    const substitutes = (version: 'removed' | 'added'): Substitute[] =>
      inside.map(([edit, {index}]) => {
        const end = index + edit.removed.length
        const nodes = trimmed(clone(edit[version]), index === 0, end === paragraph.children.length)
        return {shown: paragraph.children.slice(index, end), nodes}
      })
    const [before, after] = [substitutes('removed'), substitutes('added')]
    const aroundBefore = rewriteWithin(run, paragraph, before, sources.old)
    const aroundAfter = rewriteWithin(run, paragraph, after, sources.now)
    // The same steps on the old text must give what the run has made of it.
    const isFaithful = before.every(({shown, nodes}) => isAlike(shown, nodes))
    if (!isFaithful || !aroundBefore || !isAlike(aroundBefore, aroundAfter)) return false

    for (const {shown, nodes} of after) {
      for (const [index, node] of shown.entries()) replaced.set(node, index === 0 ? nodes : [])
    }
    return touch(spot)
  }

  function changeFollowing({anchor, removed, added}: ParagraphsEdit): boolean {
    const [first, ...rest] = [anchor, ...removed].map(topLevelSpot)
    if (!first || !touch(first)) return false
    for (const [index, spot] of rest.entries()) {
      if (spot?.index !== first.index + index + 1 || !isBare(spot.node) || !touch(spot))
        return false
      replaced.set(spot.node, [])
    }
    const paragraphs = clone(added)
    for (const paragraph of paragraphs) rewriteNew(run, paragraph, sources.now)
    replaced.set(first.node, [...rebuilt(first.node), ...paragraphs])
    return true
  }

  /** The spot of a paragraph with words that stands once in the document, and only at the top. */
  function topLevelSpot(paragraph: Paragraph): Spot | undefined {
    const spot = spots.of(paragraph)
    const isOnce = paragraph.children.some(
      (node) => isPlain(node) && plainText(node).trim() !== '' && spots.of(node)?.outer === spot
    )
    if (!isOnce || spot?.node.type !== 'paragraph' || spot.outer || spot.node.data) return undefined
    // Its end may have become a block of its own.
    const isWhole = spot.node.children.at(-1)?.position === paragraph.children.at(-1)?.position
    return isWhole ? spot : undefined
  }

  /** Note that a block changes, if it may. */
  function touch(spot: Spot): boolean {
    if (isDefinition(spot.parent.children[spot.index + 1])) return false
    for (let at: Spot | undefined = spot; at; at = at.outer) {
      touched.add(at.node)
      if (!at.outer) tops.add(at.node)
    }
    return true
  }

  function rebuilt(node: RootContent): RootContent[] {
    const known = replaced.get(node)
    if (known || !touched.has(node) || !isParent(node)) return known ?? [node]
    return [{...node, children: node.children.flatMap(rebuilt)} as RootContent]
  }
}

/** A paragraph that is cut at a formula or a block loses the space at the cut. */
function trimmed(nodes: PhrasingContent[], isFirst: boolean, isLast: boolean): PhrasingContent[] {
  const [first, last] = [nodes[0], nodes.at(-1)]
  if (isFirst && first?.type === 'text') first.value = first.value.replace(/^[ \t]*\r?\n\s*/, '')
  if (isLast && last?.type === 'text') last.value = last.value.replace(/[ \t\r\n]+$/, '')
  return nodes
}

function isAlike(left: unknown, right: unknown): boolean {
  return JSON.stringify(left) === JSON.stringify(right)
}
