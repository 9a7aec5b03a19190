import {lowerForHtml, type Run} from '@snekdown/core'
import {isParent} from '@snekdown/model'
import type {Nodes, Root, RootContent} from 'mdast'
import {componentLowerings} from './components.ts'

// A host gets standard mdast, but remark-stringify needs the resolved nodes that it was made from.

declare module 'mdast' {
  interface Data {
    /** The resolved node that this one was made from. */
    snekdown?: RootContent | undefined
  }
}

const runs = new WeakMap<Root, Run>()
const originals = new WeakMap<RootContent, RootContent[]>()

/** Replace the content of a run's tree, or of a tree made from it, by standard mdast. */
export function lowerForHost(run: Run, isMdx: boolean, tree: Root = run.tree): void {
  const overrides = isMdx ? componentLowerings(run.options.components) : undefined
  tree.children = lowerForHtml(run, {overrides, onReplace}, tree).children
  runs.set(tree, run)
}

function onReplace(original: RootContent, replacements: RootContent[]): void {
  for (const [index, node] of replacements.entries()) {
    originals.set(node, index > 0 ? [] : [original])
    if (index === 0) node.data = {...node.data, snekdown: original}
  }
}

/** A host's tree with the resolved nodes back in their places; nothing if no run has made it. */
export function raise(tree: Root): [Run, Root] | undefined {
  const run = runs.get(tree)
  return run && [run, withOriginals(tree)]
}

function withOriginals<Node extends Nodes>(node: Node): Node {
  if (!isParent(node)) return node
  const children: RootContent[] = node.children
  return {
    ...node,
    children: children.flatMap((child) => originals.get(child) ?? withOriginals(child))
  }
}
