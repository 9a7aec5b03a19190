// Most lines of a book are plain paragraphs, headings and fenced code, and micromark is as slow on
// them as on any other. So it gets the text without them, and they are put back into its tree.
import {eachNode} from '@snekdown/model'
import type {Root, RootContent} from 'mdast'
import type {Point} from 'unist'
import {blockOf, codeIn, type Locator} from './nodes.ts'
import type {Omission} from './shorten.ts'
import type {PlainSyntax} from './syntax.ts'

/**
 * Make the tree of a shortened text into that of the whole `text`. Gives nothing if a stand-in did
 * not come out as a top-level block, since then what it stands for is not one either.
 */
export function restore(
  tree: Root,
  text: string,
  omissions: readonly Omission[],
  syntax: PlainSyntax
): Root | undefined {
  const byOffset = new Map(tree.children.map((node) => [node.position?.start.offset, node]))
  const omitted = new Map<RootContent, Omission>()
  for (const omission of omissions) {
    const node = byOffset.get(omission.node)
    if (!node || !standsFor(node, omission)) return undefined
    omitted.set(node, omission)
  }

  const pointAt = locator(text)
  displace(tree, omissions, pointAt)
  tree.children = tree.children.flatMap((node): RootContent[] => {
    const omission = omitted.get(node)
    if (!omission) return [node]
    const {blocks, start, end} = omission
    if (node.type === 'code') return [{...node, value: codeIn(text.slice(start, end))}]
    return blocks.map((block) => blockOf(block, pointAt, syntax))
  })
  return tree
}

function standsFor(node: RootContent, {blocks, after}: Omission): boolean {
  if (blocks.length === 0) return node.type === 'code' && node.value === ''
  return node.type === 'paragraph' && node.position?.end.offset === after
}

/** Move the points of the shortened text to where they are in the whole. */
function displace(tree: Root, omissions: readonly Omission[], pointAt: Locator): void {
  let passed = 0
  let omittedLines = 0
  // A line does not follow from its offset, since a cell of a grid table is not in one piece.
  const shifts = omissions.map(({start, end, after}) => {
    omittedLines += pointAt(end).line - pointAt(start).line
    return {lines: omittedLines, characters: end - after}
  })

  function moved(point: Point): Point {
    const {line, column, offset = 0} = point
    // Each point is near the one before it.
    while ((omissions[passed]?.after ?? Infinity) <= offset) passed++
    while ((omissions[passed - 1]?.after ?? -1) > offset) passed--
    const last = omissions[passed - 1]
    const shift = shifts[passed - 1]
    if (!last || !shift) return point
    if (offset === last.after) return pointAt(last.end)
    return {line: line + shift.lines, column, offset: offset + shift.characters}
  }
  eachNode(tree, (node) => {
    const {position} = node
    if (position) node.position = {start: moved(position.start), end: moved(position.end)}
  })
}

function locator(text: string): Locator {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({index}) => index + 1)]
  let line = 0
  return (offset) => {
    // Each point is near the one before it.
    while ((starts[line + 1] ?? Infinity) <= offset) line++
    while ((starts[line] ?? 0) > offset) line--
    return {line: line + 1, column: offset - (starts[line] ?? 0) + 1, offset}
  }
}
