import {defineState, type Run} from '@snekdown/core'
import {eachNode, isParent} from '@snekdown/model'
import type {Nodes, RootContent} from 'mdast'
import type {Position} from 'unist'
import type {Candidate} from '../settled/candidates.ts'
import type {GivenFile, ParsedFile} from '../settled/memory.ts'
import {topNodesAt} from '../settled/positions.ts'

/** What a page has a part for: a top-level node, a block that was left out, or one that is new. */
export type Unit = RootContent | Candidate

/** Where a parsed block is shown. */
export interface Showing {
  units: Unit[]
  /** Whether they also show other blocks, as a theorem does. */
  isInside: boolean
  /** Whether what follows them follows the block. A paragraph's end can become a block of its own. */
  hasEnd: boolean
}

export interface ShownFile extends ParsedFile {
  /** For each top-level block. One that has become something else has none. */
  showings: (Showing | undefined)[]
}

/** These show their blocks as they are, and copy no text from them. */
const frames = new Set(['snekStatement', 'snekCallout', 'snekGroup'])

/** By the position of a paragraph in a frame: the top-level node around it. */
const framesOf = defineState((run) => {
  const around = new Map<Position | undefined, RootContent>()
  for (const top of run.tree.children) search(top, top)
  return around

  function search(frame: Nodes, top: RootContent): void {
    for (const node of frames.has(frame.type) && isParent(frame) ? frame.children : []) {
      if (node.type === 'paragraph') around.set(node.position, top)
      else search(node, top)
    }
  }
})

export function showingBy(unit: Unit): Showing {
  return {units: [unit], isInside: false, hasEnd: true}
}

export function withShowings(run: Run, {text, tree, leftOut}: GivenFile): ShownFile {
  const settled = new Map(Array.from(leftOut.keys(), (candidate) => [candidate.index, candidate]))
  const showings = tree.children.map((block, index) => {
    const candidate = settled.get(index)
    return candidate ? showingBy(candidate) : showingOf(run, block)
  })
  return {text, tree, showings}
}

function showingOf(run: Run, block: RootContent): Showing | undefined {
  const frame = framesOf(run).get(block.position)
  if (frame) return {units: [frame], isInside: true, hasEnd: false}

  const positions = [block.position]
  eachNode(block, (node) => {
    if (node.type === 'snekInlineMath') positions.push(node.position)
  })
  const units = topNodesAt(run, positions)
  const isItself = ({type}: RootContent): boolean => type === block.type || type === 'snekEquation'
  if (units.length === 0 || !units.every(isItself)) return undefined
  const hasEnd =
    block.type !== 'paragraph' || units.some((unit) => contentEnd(unit) === contentEnd(block))
  return {units, isInside: false, hasEnd}
}

function contentEnd(node: RootContent): number | undefined {
  return (node.type === 'paragraph' ? node.children.at(-1) : node)?.position?.end.offset
}
