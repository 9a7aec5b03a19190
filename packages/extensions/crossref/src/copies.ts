import {
  copyForList,
  type Document,
  defineState,
  eachNode,
  limitProblem,
  ownLength,
  type Site
} from '@snekdown/core'
import type {PhrasingContent} from 'mdast'

const copiedOf = defineState(() => ({bytes: 0}))

/** What a node in memory costs, against a character: copies are mostly nodes. */
const nodeWeight = 64

/** A copy of a heading or caption for a link to it; nothing once there are too many copies. */
export function copyWithinLimit(
  document: Document,
  nodes: readonly PhrasingContent[],
  site: Site
): PhrasingContent[] | undefined {
  const {limits} = document
  const copied = copiedOf(document)
  if (copied.bytes > limits.sourceBytes) return undefined

  for (const node of nodes) {
    eachNode(node, (part) => {
      copied.bytes += ownLength(part) + nodeWeight
    })
  }
  if (copied.bytes <= limits.sourceBytes) return copyForList(nodes)
  return document.reportProblem(limitProblem(limits, 'sourceBytes'), site)
}
