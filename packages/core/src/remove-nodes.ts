import {isParent, setChildren} from '@snekdown/model'
import type {Nodes, Parents, RootContent} from 'mdast'
import type {Run} from './run.ts'
import type {Source} from './source.ts'

/** These count wherever they stand, and show nothing there. */
const definitions = new Set(['definition', 'footnoteDefinition', 'snekEntry'])
/** Their parents have a fixed shape, so these are emptied and not removed. */
const fixed = new Set(['tableCell', 'snekCaption', 'snekDescriptionTerm', 'footnoteDefinition'])
const showsIfEmpty = new Set(['listItem', 'image', 'imageReference'])

/**
 * Remove nodes from the run's tree, and the parents that this leaves empty. Definitions inside
 * them move to the end of the tree. `onRemove` is called for each of their other descendants.
 */
export function removeNodes(
  run: Run,
  unwanted: ReadonlySet<Nodes>,
  onRemove?: (node: Nodes, source: Source) => void
): void {
  const moved: RootContent[] = []
  filter(run.tree, run.entry)
  for (const node of moved) run.tree.children.push(node)

  /** Returns whether the parent has lost all of its content. */
  function filter(parent: Parents, outer: Source): boolean {
    const kept: RootContent[] = []
    let isAfterGap = false
    for (const node of parent.children) {
      const source = run.origins.get(node) ?? outer
      if (!survives(node, source)) {
        isAfterGap = true
        continue
      }
      if (isAfterGap && node.type === 'text' && endsInSpace(kept.at(-1) ?? parent)) {
        node.value = node.value.trimStart()
        if (node.value === '') continue
      }
      isAfterGap = false
      kept.push(node)
    }
    if (kept.length === parent.children.length) return false
    const last = kept.at(-1)
    if (isAfterGap && last?.type === 'text' && isLine(parent)) last.value = last.value.trimEnd()
    setChildren(parent, kept)
    return kept.length === 0

    function endsInSpace(before: Nodes): boolean {
      if (before === parent) return isLine(parent)
      return before.type === 'text' && /[ \t\n]$/.test(before.value)
    }
  }

  function survives(node: RootContent, source: Source): boolean {
    if (unwanted.has(node) && !definitions.has(node.type)) {
      discard(node, source)
      if (isParent(node)) setChildren(node, [])
      return fixed.has(node.type)
    }
    const isEmptied = isParent(node) && filter(node, source)
    return !isEmptied || fixed.has(node.type) || showsIfEmpty.has(node.type)
  }

  function discard(node: RootContent, outer: Source): void {
    const source = run.origins.get(node) ?? outer
    if (definitions.has(node.type)) {
      survives(node, source)
      run.origins.set(node, source)
      moved.push(node)
      return
    }
    onRemove?.(node, source)
    if (isParent(node)) for (const child of node.children) discard(child, source)
  }
}

/** Whether spaces at the ends of a node's text mean nothing. */
function isLine({type}: Nodes): boolean {
  return type === 'paragraph' || type === 'heading' || fixed.has(type)
}
