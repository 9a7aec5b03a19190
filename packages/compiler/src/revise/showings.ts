import type {Run} from '@snekdown/core'
import type {Nodes, Parents} from 'mdast'
import type {Position} from 'unist'
import type {GivenFile, ParsedFile} from '../settled/memory.ts'

/** Where a parsed block stands in the resolved tree. Nowhere if it became something else. */
type Showing = 'top' | 'inside' | undefined

export interface ShownFile extends ParsedFile {
  /** For each top-level block. */
  showings: Showing[]
}

/** These show their blocks as they are, and copy no text from them. */
const frames = new Set(['snekStatement', 'snekCallout', 'snekGroup'])

/** A resolved node is known by its position, which is the very object of its parsed one. */
export function withShowings(run: Run, {text, tree, leftOut}: GivenFile): ShownFile {
  const resolved = new Map<Position | undefined, [Nodes, Showing]>()
  add(run.tree, 'top')
  const showings = tree.children.map(showingOf)
  for (const {index} of leftOut.keys()) showings[index] = 'top'
  return {text, tree, showings}

  function add({children}: Parents, showing: Showing): void {
    for (const node of children) {
      if (frames.has(node.type)) add(node as Parents, 'inside')
      else if (node.position) resolved.set(node.position, [node, showing])
    }
  }

  function showingOf(block: Nodes): Showing {
    const [node, showing] = resolved.get(block.position) ?? []
    if (node) return node.type === block.type || node.type === 'snekEquation' ? showing : undefined
    // A paragraph that holds only a display has given way to it.
    const [first] = block.type === 'paragraph' ? block.children : []
    return first?.type === 'snekInlineMath' ? showingOf(first) : undefined
  }
}
