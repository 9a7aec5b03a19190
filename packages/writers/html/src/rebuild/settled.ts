import {randomUUID} from 'node:crypto'
import type {Job} from '@snekdown/compiler'
import {givenOf, type Settled, settle} from '@snekdown/compiler'
import type {Html} from 'mdast'
import {renderHtml} from '../index.ts'
import type {Part, PartedPage} from './parts.ts'

/** Put between the blocks, to cut the page there. It is random, so no document has it. */
const mark: Html = {type: 'html', value: randomUUID()}

/** As `renderHtml`, for a tree that may lack settled blocks. Those that are new get their HTML. */
export async function renderAndSettle(job: Job): Promise<{page: PartedPage; settled: Settled}> {
  const {run} = job
  const {standIns} = givenOf(run)
  const {settled, added} = settle(run)
  const [head = '', ...cuts] = await cutAtBlocks(job)
  const parts: Part[] = []

  for (const [index, node] of run.tree.children.entries()) {
    const cut = cuts[index] ?? ''
    // Each block has a line ending on both sides.
    const html = cut.length > 1 ? cut.slice(1, -1) : undefined
    const leftOut = node.type === 'snekSettled' && standIns.get(node)
    if (leftOut) for (const [unit, block] of leftOut) parts.push({unit, html: block.html})
    else parts.push({unit: node, html})

    const block = added.get(node)
    // A copy, since a slice would keep the whole page in memory.
    if (block) block.html = structuredClone(block.html ? `${block.html}\n${html}` : html)
  }
  return {page: {head, parts, tail: cuts.at(-1) ?? ''}, settled}
}

/** The page, cut before and after each top-level node. */
async function cutAtBlocks(job: Job): Promise<string[]> {
  const {run} = job
  const {tree} = run
  const marked = tree.children.flatMap((node) =>
    node.type === 'snekSettled' ? mark : [node, mark]
  )
  run.tree = {...tree, children: [mark, ...marked]}
  const page = await renderHtml(job)
  run.tree = tree
  return page.split(mark.value)
}
