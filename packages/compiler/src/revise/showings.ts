import type {Run} from '@snekdown/core'
import type {Nodes, Parents} from 'mdast'
import type {Position} from 'unist'
import type {GivenFile} from '../settled/memory.ts'

/** Where a parsed block stands in the resolved tree. Nowhere if it became something else. */
export type Showing = 'top' | 'inside' | undefined

/** These show their blocks as they are, and copy no text from them. */
const frames = new Set(['snekStatement', 'snekCallout', 'snekGroup'])

/** For each top-level block of a file. A resolved node has the very position of its parsed one. */
export function showingsOf(run: Run, {tree, leftOut}: GivenFile): Showing[] {
  const resolved = new Map<Position | undefined, [Nodes, Showing]>()
  add(run.tree, 'top')
  const showings = tree.children.map(showingOf)
  for (const {index} of leftOut.keys()) showings[index] = 'top'
  return showings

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
