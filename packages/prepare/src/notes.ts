import {isParent, setChildren} from '@snekdown/model'
import type {FootnoteDefinition, Nodes, Root} from 'mdast'

/** Remove each footnote that no reader can reach, such as one that only hidden content calls. */
export function removeUncalledNotes(tree: Root): void {
  const uncalled = new Map<string, FootnoteDefinition>()
  const holders = new Set<Nodes>()
  const calls: string[] = []
  const called = new Set<Nodes>()
  survey(tree)

  // The list grows while it is read: a note may call another.
  for (const identifier of calls) {
    const note = uncalled.get(identifier)
    if (!note) continue
    uncalled.delete(identifier)
    called.add(note)
    survey(note)
  }
  for (const holder of holders) {
    if (!isParent(holder)) continue
    const kept = holder.children.filter(
      (node) => node.type !== 'footnoteDefinition' || called.has(node)
    )
    setChildren(holder, kept)
  }

  function survey(parent: Nodes): void {
    if (parent.type === 'footnoteReference') calls.push(parent.identifier.toUpperCase())
    if (!isParent(parent)) return
    for (const node of parent.children) {
      if (node.type !== 'footnoteDefinition') survey(node)
      else {
        holders.add(parent)
        const identifier = node.identifier.toUpperCase()
        if (!uncalled.has(identifier)) uncalled.set(identifier, node)
      }
    }
  }
}
