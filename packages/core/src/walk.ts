import {holdsInline, isParent, setChildren} from '@snekdown/model'
import type {Parents, RootContent} from 'mdast'
import type {Run} from './run.ts'
import type {Site, Source} from './source.ts'

/** Where a visited node stands. */
export interface Place extends Site {
  parent: Parents
  index: number
  /** From the root to the parent. Valid only during the visit. */
  ancestors: readonly Parents[]
}

/** Returns the nodes that replace `node`, or nothing to keep it. */
export type Visitor<Node> =
  ((node: Node, place: Place) => RootContent[] | undefined) | ((node: Node, place: Place) => void)

export type Visitors = {
  [Type in RootContent['type']]?: Visitor<Extract<RootContent, {type: Type}>>
}

type Branch = [node: Parents, source: Source]

/**
 * Walk a tree once for many visitors: children before their parent, and footnotes last, where a
 * reader meets them. Replacements are not visited.
 */
export function walk(
  run: Run,
  visitors: readonly Visitors[],
  start: Branch = [run.tree, run.entry],
  skipsInline = false
): void {
  const byType = new Map<string, Visitor<RootContent>[]>()
  for (const [type, visitor] of visitors.flatMap((set) => Object.entries(set))) {
    byType.set(type, [...(byType.get(type) ?? []), visitor as Visitor<RootContent>])
  }

  const {origins} = run
  const skipsText = !byType.has('text')
  const skipsCode = !byType.has('inlineCode')
  const ancestors: Parents[] = []
  const branches = [start]
  for (const [node, source] of branches) visitChildren(node, source)

  function visitChildren(parent: Parents, parentSource: Source): void {
    const children: RootContent[] = parent.children
    let changed: RootContent[] | undefined
    ancestors.push(parent)

    for (let index = 0; index < children.length; index++) {
      const node = children[index] as RootContent
      const {type} = node
      // A quick way past text and inline code, which are three in four nodes.
      if ((skipsText && type === 'text') || (skipsCode && type === 'inlineCode')) {
        changed?.push(node)
        continue
      }
      const source = origins.get(node) ?? parentSource
      if (type === 'footnoteDefinition') branches.push([node, source])
      else if (isParent(node) && !(skipsInline && holdsInline(node))) visitChildren(node, source)

      const own = byType.get(type)
      const place = own && {source, position: node.position, parent, index, ancestors}
      const replacement = own && place && visit(own, node, place)
      if (!replacement) {
        changed?.push(node)
        continue
      }
      changed ??= children.slice(0, index)
      for (const added of replacement) {
        if (source !== parentSource && !origins.has(added)) origins.set(added, source)
        changed.push(added)
      }
    }

    ancestors.pop()
    if (changed) setChildren(parent, changed)
  }
}

/** As `walk`, for visitors of blocks. It stays out of paragraphs and headings. */
export function walkBlocks(run: Run, visitors: readonly Visitors[], start?: Branch): void {
  walk(run, visitors, start, true)
}

function visit(
  visitors: readonly Visitor<RootContent>[],
  node: RootContent,
  place: Place
): RootContent[] | undefined {
  for (let index = 0; index < visitors.length; index++) {
    const replacement = visitors[index]?.(node, place)
    if (replacement && Array.isArray(replacement)) return replacement
  }
  return undefined
}
