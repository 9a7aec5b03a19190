import {addsLevel, limitProblem, type Run, type Source} from '@snekdown/core'
import {isParent, setChildren} from '@snekdown/model'
import type {Parents} from 'mdast'
import {pairFences} from './divs.ts'
import {fenceHtmlDivs} from './html-divs.ts'
import {joinNeighbours} from './neighbours.ts'

/**
 * Assemble the blocks that were parsed one by one: divs, captions and definition lists. A
 * file may be parsed in pieces, so the parser cannot do that.
 */
export function nestBlocks(run: Run, parent: Parents, source: Source, outer = 0): void {
  const depth = outer + Number(addsLevel(parent))
  if (depth > run.limits.nesting) {
    run.reportProblem(limitProblem(run.limits, 'nesting'), {source, position: parent.position})
    setChildren(parent, [])
  }
  setChildren(parent, pairFences(run, fenceHtmlDivs(run, parent.children), source))
  for (const child of parent.children) {
    const holdsText = child.type === 'paragraph' || child.type === 'heading'
    if (isParent(child) && !holdsText)
      nestBlocks(run, child, run.origins.get(child) ?? source, depth)
  }
  setChildren(parent, joinNeighbours(run, parent.children))
}
