import {type Limits, limitProblem} from '@snekdown/core'
import {eachHast} from '@snekdown/prepare'
import type {ElementContent, Root} from 'hast'
import {raw} from 'hast-util-raw'

/** Each level of Markdown may be several of HTML. */
const elementsPerLevel = 3

/** Parse the raw HTML of one chapter, so that a tag that was left open ends with it. */
export function parseRaw(children: ElementContent[], limits: Limits): ElementContent[] {
  const root: Root = {type: 'root', children}
  let hasRaw = false
  eachHast(root, ({type}) => {
    hasRaw ||= type === 'raw'
  })
  if (!hasRaw) return children

  try {
    const body = raw(root) as Root
    const nodes = body.children.filter((node): node is ElementContent => node.type !== 'doctype')
    if (depthOf(nodes) <= limits.nesting * elementsPerLevel) return nodes
  } catch (error) {
    // The stack has overflowed.
    if (!(error instanceof RangeError)) throw error
  }
  throw limitProblem(limits, 'nesting')
}

function depthOf(nodes: ElementContent[]): number {
  let depth = 0
  for (let level = nodes; level.length > 0; depth++) {
    level = level.flatMap((node) => (node.type === 'element' ? node.children : []))
  }
  return depth
}
