import type {Run, Source} from '@snekdown/core'
import type {BlockContent, RootContent} from 'mdast'
import {noAttributes} from '../attributes.ts'
import type {PandocDiv, PandocFence} from '../nodes.ts'
import {rules} from '../rules.ts'

interface Opener {
  fence: PandocFence
  /** The index of its first block. */
  start: number
}

/** Make a div of each two fences among siblings. The blocks of one that is never closed stay. */
export function pairFences(run: Run, siblings: RootContent[], outer: Source): RootContent[] {
  const {origins} = run
  const siteOf = (node: RootContent) => ({
    source: origins.get(node) ?? outer,
    position: node.position
  })
  const paired: RootContent[] = []
  const open: Opener[] = []

  for (const node of siblings) {
    if (node.type !== 'pandocFence') paired.push(node)
    else if (node.data?.pandoc) open.push({fence: node, start: paired.length})
    else close(node)
  }
  for (const {fence} of open) {
    const reason = 'This div is never closed, so it has no effect. End it with a line of `:::`'
    run.report(rules['div-unpaired'], reason, siteOf(fence))
  }
  return paired

  function close(closer: PandocFence): void {
    const opener = open.pop()
    if (!opener) {
      const reason = 'No div is open here. Remove this line, or give it a class to open one'
      run.report(rules['div-unpaired'], reason, siteOf(closer))
      return
    }
    const {fence, start} = opener
    const {source, position: from} = siteOf(fence)
    const end = siteOf(closer).source === source ? closer.position?.end : undefined
    const div: PandocDiv = {
      type: 'pandocDiv',
      attributes: fence.data?.pandoc ?? noAttributes(),
      children: paired.splice(start) as BlockContent[],
      position: from && {start: from.start, end: end ?? from.end}
    }
    if (source !== outer) {
      for (const child of div.children) origins.set(child, siteOf(child).source)
      origins.set(div, source)
    }
    paired.push(div)
  }
}
