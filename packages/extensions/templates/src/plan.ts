import {addsLevel, foldKey, type Run, type Site, type Source} from '@snekdown/core'
import type {MetadataPair} from '@snekdown/metadata/toolkit'
import {isParent, ownLength} from '@snekdown/model'
import type {Nodes, Parents} from 'mdast'
import {type Library, type Template, templateFor} from './library.ts'

/** A summary of some content, from which the cost of expanding it is computed. */
export interface Plan {
  /** Its own size, without the content of its uses. */
  bytes: number
  nesting: number
  /** How often each name is filled in, and how deep at most. */
  slots: Map<string, {count: number; nesting: number}>
  uses: Use[]
}

export interface Use {
  template: Template
  pairs: readonly MetadataPair[]
  site: Site
  /** How deep it stands in its plan. */
  nesting: number
  content: Plan | undefined
}

/** About what the markup of a node takes in the source. */
const markup = 2

export function planOf(
  run: Run,
  library: Library,
  [tree, treeSource]: [Parents, Source],
  within?: Template
): Plan {
  const plan: Plan = {bytes: 0, nesting: 0, slots: new Map(), uses: []}
  for (const child of tree.children) visit(child, treeSource, 0)
  return plan

  function visit(node: Nodes, outer: Source, nesting: number): void {
    const source = run.origins.get(node) ?? outer
    const pairs = 'metadata' in node ? (node.metadata?.pairs ?? []) : []
    const template = templateFor(library, node, within)
    plan.bytes += ownLength(node) + markup
    plan.nesting = Math.max(plan.nesting, nesting)

    for (const {key, value} of pairs) {
      plan.bytes += key.length + (typeof value === 'string' ? value.length : 0)
      if (typeof value === 'object') addSlot(value.name, nesting)
    }
    if (template) {
      const content = isParent(node) ? planOf(run, library, [node, source], within) : undefined
      plan.uses.push({template, pairs, site: {source, position: node.position}, nesting, content})
    } else if (node.type === 'snekPlaceholder') addSlot(node.name, nesting)
    else if (isParent(node)) {
      for (const child of node.children) visit(child, source, nesting + Number(addsLevel(node)))
    }
  }

  function addSlot(name: string, nesting: number): void {
    const slot = plan.slots.get(foldKey(name)) ?? {count: 0, nesting}
    plan.slots.set(foldKey(name), {count: slot.count + 1, nesting: Math.max(slot.nesting, nesting)})
  }
}

/** A plan and those of the content that it wraps. */
export function withContent(plan: Plan): Plan[] {
  return [plan, ...plan.uses.flatMap(({content}) => (content ? withContent(content) : []))]
}
