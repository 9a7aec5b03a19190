// Most lines of a book are plain paragraphs and fenced code, and micromark is as slow on them as
// on any other. So it gets the text without them, and they are put back into its tree.
import {eachNode} from '@snekdown/model'
import type {Paragraph, PhrasingContent, Root, RootContent, Text} from 'mdast'
import type {Point, Position} from 'unist'
import type {Omission} from './shorten.ts'
import type {PlainSyntax} from './syntax.ts'

type Locator = (offset: number) => Point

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
    if (node.type !== 'code') return paragraphsOf(omission, pointAt, syntax)
    return [{...node, value: omission.text.replace(/\r?\n$/, '')}]
  })
  return tree
}

function standsFor(node: RootContent, {kind, after}: Omission): boolean {
  if (kind === 'code') return node.type === 'code' && node.value === ''
  return node.type === 'paragraph' && node.position?.end.offset === after
}

/** Move the points of the shortened text to where they are in the whole. */
function displace(tree: Root, omissions: readonly Omission[], pointAt: Locator): void {
  let passed = 0

  function moved(point: Point): Point {
    const {offset = 0, column} = point
    // Each point is near the one before it.
    while ((omissions[passed]?.after ?? Infinity) <= offset) passed++
    while ((omissions[passed - 1]?.after ?? -1) > offset) passed--
    const last = omissions[passed - 1]
    if (!last) return point
    const own = pointAt(offset - last.after + last.start + last.text.length)
    if (offset > last.after) own.column = column
    return own
  }
  eachNode(tree, (node) => {
    const {position} = node
    if (position) node.position = {start: moved(position.start), end: moved(position.end)}
  })
}

function paragraphsOf(
  {start, text}: Omission,
  pointAt: Locator,
  {inlines, spans}: PlainSyntax
): Paragraph[] {
  function range(offset: number, {length}: string): Position {
    return {start: pointAt(offset), end: pointAt(offset + length)}
  }

  function textAt(offset: number, value: string): Text {
    return {type: 'text', value, position: range(offset, value)}
  }

  function inline(offset: number, typed: string): PhrasingContent {
    const node = spans.get(typed.charAt(0))?.toNode(textAt(offset + 1, typed.slice(1, -1)))
    return node ? {...node, position: range(offset, typed)} : textAt(offset, typed)
  }

  return Array.from(text.matchAll(/.+(?:\r?\n.+)*/g), ({0: typed, index}) => ({
    type: 'paragraph',
    children: Array.from(typed.matchAll(inlines), (part) =>
      inline(start + index + part.index, part[0])
    ),
    position: range(start + index, typed)
  }))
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
