import type {NodeHandlers} from '@snekdown/model'
import {isParent} from '@snekdown/model'
import type {Nodes, Parents, Root, RootContent} from 'mdast'
import {shareOrigin} from '../origins.ts'
import type {Run} from '../run.ts'
import {defineState} from '../state.ts'

/** The writers that an extension can address. `html` also serves hosts, EPUB, slides and Chromium. */
export type WriterName = 'html' | 'markdown' | 'typst' | 'pandoc'

export interface LoweringContext {
  run: Run
  parent: Parents
}

/**
 * By node type: a function that gives the nodes to write instead, or nothing to keep the node. It
 * must not change the node. What it gives is lowered in turn, and the first takes over the id.
 */
export type Lowerings<Needed extends RootContent['type'] = never> = NodeHandlers<
  LoweringContext,
  RootContent[] | undefined,
  Needed
>

/** How an extension's nodes reach the writers. */
export interface Writable {
  /** For every writer: its nodes as mdast's own, or as those of the resolved document. */
  toStandard?: Lowerings | undefined
  /** For one writer, instead of `toStandard`. */
  writers?: Partial<Record<WriterName, Lowerings>> | undefined
}

type Lowering = (node: RootContent, context: LoweringContext) => RootContent[] | undefined

export interface LowerOptions {
  /** For the nodes that no extension lowers. */
  fallback?: Lowerings
  /** These win over the extensions' lowerings. */
  overrides?: Lowerings | undefined
  /** Called last on each node except text, and may replace it. */
  finish?: (node: RootContent, parent: Parents) => RootContent
  /** Called for each node that was replaced by nodes of another type. */
  onReplace?: ((original: RootContent, replacements: RootContent[]) => void) | undefined
}

/** The extensions of a run, as far as writers need them. */
export const writablesOf = defineState((): Writable[] => [])

/** A tree with the extensions' own nodes replaced for one writer. It shares what is unchanged. */
export function lower(run: Run, tree: Root, writer: WriterName, options: LowerOptions = {}): Root {
  const {fallback, overrides, finish, onReplace} = options
  const sets = writablesOf(run).flatMap(({toStandard, writers}) => [toStandard, writers?.[writer]])
  const lowerings = new Map(
    [fallback, ...sets, overrides].flatMap(
      (set) => Object.entries(set ?? {}) as [string, Lowering][]
    )
  )
  return lowerChildren(tree)

  function lowerChildren<Node extends Nodes>(parent: Node): Node {
    if (!isParent(parent)) return parent
    const children: RootContent[] = parent.children
    let changed: RootContent[] | undefined
    for (let index = 0; index < children.length; index++) {
      const node = children[index] as RootContent
      const result = node.type === 'text' ? node : lowerNode(node, parent)
      if (result !== node) changed ??= children.slice(0, index)
      if (!Array.isArray(result)) changed?.push(result)
      else for (const added of result) changed?.push(added)
    }
    return changed ? sameOrigin(parent, {...parent, children: changed}) : parent
  }

  function lowerNode(node: RootContent, parent: Parents): RootContent | RootContent[] {
    const given = lowerings.get(node.type)?.(node, {run, parent})
    if (!given) return keep(node, parent)
    const replacements = given.flatMap((added, index) => {
      const heir = index > 0 ? added : inherit(added, node)
      shareOrigin(node, heir)
      // A node of the same type is the lowered node, unless it was nested in it.
      const isLowered = added.type === node.type && (added === node || !contains(node, added))
      return isLowered ? keep(heir, parent) : lowerNode(heir, parent)
    })
    if (given[0]?.type !== node.type) onReplace?.(node, replacements)
    return replacements
  }

  function keep(node: RootContent, parent: Parents): RootContent {
    const lowered = lowerChildren(node)
    return finish ? sameOrigin(node, finish(lowered, parent)) : lowered
  }
}

function contains(node: Nodes, wanted: Nodes): boolean {
  return (
    node === wanted || (isParent(node) && node.children.some((child) => contains(child, wanted)))
  )
}

function inherit(heir: RootContent, {id, position}: RootContent): RootContent {
  return {...(id && {id}), ...(position && {position}), ...heir}
}

function sameOrigin<Node extends Nodes>(original: Nodes, copy: Node): Node {
  if (copy !== original) shareOrigin(original, copy)
  return copy
}
