import {eachHast, isElement} from '@snekdown/prepare'
import type {Element, ElementContent, Root} from 'hast'

export interface Footnote {
  /** Its `li`. */
  item: Element
  /** Counts through the whole document. */
  number: number
}

/**
 * Remove the footnotes from the end of a document. The result gives the notes that some nodes are
 * the first to refer to.
 */
export function takeFootnotes(tree: Root): (nodes: readonly ElementContent[]) => Footnote[] {
  const section = tree.children.findLast(isElement)
  if (!section?.properties.dataFootnotes) return () => []
  tree.children = tree.children.filter((node) => node !== section)

  const items = section.children.findLast(isElement)?.children.filter(isElement) ?? []
  const waiting = new Map(
    items.map((item, index) => [`#${item.properties.id}`, {item, number: index + 1}])
  )

  return (nodes) => {
    const notes: Footnote[] = []
    const search = (start: ElementContent): void =>
      eachHast(start, (node) => {
        if (node.type !== 'element' || !node.properties.dataFootnoteRef) return
        const href = String(node.properties.href)
        const note = waiting.get(href)
        if (note) notes.push(note)
        waiting.delete(href)
      })

    nodes.forEach(search)
    // The list grows while it is read: a note may refer to another.
    for (const {item} of notes) search(item)
    return notes
  }
}
