import {isParent} from '@snekdown/model'
import type {Nodes, Parents, Root, RootContent} from 'mdast'
import type {Point} from 'unist'
import type {Piece} from './split.ts'

/** A tree in a form that is far smaller and quicker to read as JSON. */
export interface PackedTree {
  /** A `position` is `true`, and a number stands for a leaf whose value is as it was typed. */
  root: Root
  /** For each position in turn, its start and its end as line, column and offset. */
  points: number[]
}

/** The leaves that numbers stand for. The number is also the length of the leaf's markers. */
const leaves = ['text', 'inlineCode'] as const

/** This changes the tree in place. `text` is what it was parsed from. */
export function pack(root: Root, text: string): PackedTree {
  const points: number[] = []
  packNode(root)
  return {root, points}

  function packNode(node: Nodes): Nodes | number {
    if (node.position) {
      const {start, end} = node.position
      const [from, to] = [start.offset ?? 0, end.offset ?? 0]
      points.push(start.line, start.column, from, end.line, end.column, to)
      const marker = node.type === 'text' ? 0 : node.type === 'inlineCode' ? 1 : undefined
      const isBare = marker !== undefined && Object.keys(node).length === 3
      if (isBare && 'value' in node && node.value === text.slice(from + marker, to - marker))
        return marker
      Object.assign(node, {position: true})
    }
    if (isParent(node)) Object.assign(node, {children: node.children.map(packNode)})
    return node
  }
}

/** The tree of a piece, with positions that count from the start of the whole text. */
export function unpack({root, points}: PackedTree, {text, line, offset}: Piece): Root {
  let at = 0
  unpackNode(root)
  return root

  function nextPoint(): Point {
    return {
      line: (points[at++] as number) + line,
      column: points[at++] as number,
      offset: (points[at++] as number) + offset
    }
  }

  function unpackNode(node: Nodes): void {
    if (node.position) node.position = {start: nextPoint(), end: nextPoint()}
    const children: (RootContent | 0 | 1)[] = (node as Partial<Parents>).children ?? []
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as RootContent | 0 | 1
      if (typeof child !== 'number') unpackNode(child)
      else {
        const value = text.slice(
          (points[at + 2] as number) + child,
          (points[at + 5] as number) - child
        )
        children[index] = {
          type: leaves[child],
          value,
          position: {start: nextPoint(), end: nextPoint()}
        }
      }
    }
  }
}
