import type {Nodes} from 'mdast'
import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import {VFileMessage} from 'vfile-message'
import {limitProblem} from '../messages/limit.ts'
import type {Limits} from '../options.ts'
import {isParent} from '../walk.ts'

/** Nodes that are a part of their parent's level, not a level of their own. */
const free = new Set(['root', 'listItem', 'paragraph', 'tableRow', 'tableCell', 'heading'])

export function addsLevel(node: Nodes): boolean {
  return isParent(node) && !free.has(node.type)
}

/** The first node that is nested deeper than `levels`. */
export function tooDeep(node: Nodes, levels: number): Nodes | undefined {
  if (!isParent(node)) return undefined
  const left = addsLevel(node) ? levels - 1 : levels
  if (left < 0) return node
  for (const child of node.children) {
    const found = tooDeep(child, left)
    if (found) return found
  }
  return undefined
}

/** Refuses a tree that would overflow the stack of the code that walks it next. */
export function nestingGuard(limits: Limits): FromMarkdown {
  return {
    transforms: [
      (tree) => {
        const node = tooDeep(tree, limits.nesting)
        if (!node) return
        const {message, rule} = limitProblem(limits, 'nesting')
        const origin = {place: node.position, ruleId: rule.id, source: 'snekdown'}
        throw Object.assign(new VFileMessage(message, origin), {fatal: true})
      }
    ]
  }
}
