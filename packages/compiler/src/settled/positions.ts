// A resolved node has the very position object of the parsed node that it was made from.
import {defineState, type Run} from '@snekdown/core'
import type {RootContent} from 'mdast'
import type {Position} from 'unist'

const byPositionOf = defineState((run) => {
  const nodes = new Map<Position | undefined, RootContent[]>()
  for (const node of run.tree.children) {
    if (!nodes.get(node.position)?.push(node)) nodes.set(node.position, [node])
  }
  nodes.delete(undefined)
  return nodes
})

/** The top-level nodes of a finished run at some positions. A paragraph may have been split. */
export function topNodesAt(run: Run, positions: readonly (Position | undefined)[]): RootContent[] {
  return positions.flatMap((position) => byPositionOf(run).get(position) ?? [])
}
