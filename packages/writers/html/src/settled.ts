import {randomUUID} from 'node:crypto'
import type {Job} from '@snekdown/compiler/job'
import {givenOf, type Settled} from '@snekdown/compiler/settled/memory'
import {settle} from '@snekdown/compiler/settled/settle'
import type {RootContent} from 'mdast'
import {renderHtml} from './index.ts'

/** No document can hold this. */
const mark = `<!--${randomUUID()}-->`

/**
 * As `renderHtml`, for a tree that may lack settled blocks. Marks in the page show where the HTML
 * of those goes, and where the HTML of the blocks that are settled now can be taken from.
 */
export async function renderAndSettle(job: Job): Promise<{page: string; settled: Settled}> {
  const {run} = job
  const {standIns} = givenOf(run)
  const {settled, added} = settle(run)
  const starts = new Set(added.map(({start}) => start))
  const ends = new Map(added.map(({block, end}) => [end - 1, block]))
  /** For each mark: what to put into the page for it and the text before it. */
  const fillings: ((before: string) => string)[] = []

  function markFor(fill: (before: string) => string): RootContent {
    fillings.push(fill)
    return {type: 'html', value: mark}
  }

  const children: RootContent[] = []
  for (const [index, node] of run.tree.children.entries()) {
    const leftOut = node.type === 'snekSettled' && standIns.get(node)
    const block = ends.get(index)
    if (starts.has(index)) children.push(markFor((before) => before))
    children.push(
      leftOut ? markFor((before) => before + leftOut.map(({html}) => html).join('\n')) : node
    )
    if (!block) continue
    children.push(
      markFor((before) => {
        // A copy, since a slice would keep the whole page in memory.
        block.html = structuredClone(before.slice(1, -1))
        return block.html
      })
    )
  }
  run.tree = {...run.tree, children}

  const parts = (await renderHtml(job)).split(mark)
  return {page: parts.map((part, index) => fillings[index]?.(part) ?? part).join(''), settled}
}
