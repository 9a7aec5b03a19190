import type {Run} from '@snekdown/core'
import type {RootContent} from 'mdast'
import type {Candidate} from './candidates.ts'
import {contextOf, type Reusable, type ReusableBlock, reuseOf} from './state.ts'

/**
 * What the next run may skip: the blocks that a finished run has skipped, and those that it has
 * `added`. The latter are listed by the top-level nodes that they have become.
 */
export function collectReusable(run: Run): {
  reusable: Reusable
  added: Map<RootContent, ReusableBlock>
} {
  const {declared} = reuseOf(run)
  const reported = group(run.file.messages, ({file}) => file)
  // A resolved node shares the position object of its parsed node. A paragraph may have been split.
  const byPosition = group(run.tree.children, ({position}) => position)
  const files = new Map<string, Map<string, ReusableBlock>>()
  const added = new Map<RootContent, ReusableBlock>()

  function wasLocal(
    {position: {start, end}, extensionNodes}: Candidate,
    lines: Set<unknown>
  ): boolean {
    // A skipped block would lose its messages.
    for (let line = start.line; line <= end.line; line++) if (lines.has(line)) return false
    return extensionNodes.every((node) =>
      declared.every(
        (reuse) => !reuse.nodes?.includes(node.type) || (reuse.wasLocal?.(node, run) ?? true)
      )
    )
  }

  for (const [path, {resolved, skipped}] of reuseOf(run).files) {
    if (run.loader.reused.has(path)) continue
    const lines = new Set(reported.get(run.reporter.name(path))?.map(({line}) => line))
    const blocks = new Map(Array.from(skipped, ([{text}, block]) => [text, block]))
    const refused: string[] = []

    for (const candidate of resolved) {
      const nodes = [candidate, ...candidate.extensionNodes].flatMap(
        ({position}) => (position && byPosition.get(position)) || []
      )
      if (nodes.length > 0 && wasLocal(candidate, lines)) {
        const block: ReusableBlock = {}
        blocks.set(candidate.text, block)
        for (const node of nodes) added.set(node, block)
      } else refused.push(candidate.text)
    }
    // Blocks are looked up by their text, so one that is refused takes its duplicates with it.
    for (const text of refused) blocks.delete(text)
    files.set(path, blocks)
  }
  return {reusable: {context: contextOf(run), files}, added}
}

function group<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item])
  }
  return groups
}
