import {randomUUID} from 'node:crypto'
import {collectReusable, type Reusable, reuseOf} from '@snekdown/compiler'
import type {Run} from '@snekdown/core'
import type {Html} from 'mdast'

/** Put between the blocks, to cut the page there. It is random, so no document has it. */
const mark: Html = {type: 'html', value: randomUUID()}

/**
 * Make the page of a run that may have skipped blocks. `write` gives the HTML of `run.tree`. Skipped
 * blocks get their earlier HTML, and that of new ones is kept for the next build.
 */
export async function writeReusing(
  run: Run,
  write: () => Promise<string | Uint8Array>
): Promise<{value: string; reusable: Reusable}> {
  const {tree} = run
  const {standIns} = reuseOf(run)
  const {reusable, added} = collectReusable(run)
  const marked = tree.children.flatMap((node) => (standIns.has(node) ? mark : [node, mark]))
  run.tree = {...tree, children: [mark, ...marked]}
  const [head, ...cuts] = String(await write()).split(mark.value)
  run.tree = tree

  const blocks = tree.children.flatMap((node, index) => {
    const skipped = standIns.get(node)
    if (skipped) return skipped.flatMap((block) => block.html ?? [])
    // A block has a line ending on both sides, unless it shows nothing.
    const cut = cuts[index] ?? ''
    if (cut.length < 2) return []
    const html = cut.slice(1, -1)
    const block = added.get(node)
    // A copy, since a slice would keep the whole page in memory.
    if (block) block.html = structuredClone(block.html ? `${block.html}\n${html}` : html)
    return html
  })
  return {value: head + blocks.join('\n') + cuts.at(-1), reusable}
}
