import {eachHast, isElement} from '@snekdown/prepare'
import type {Element, ElementContent, Root} from 'hast'

export interface Footnote {
  /** Its `li`. */
  item: Element
  /** Counts through the whole document. */
  number: number
}

/** The `ol` of the footnotes at the end of a document. */
export function footnoteListIn(tree: Root): Element | undefined {
  const section = tree.children.findLast(isElement)
  return section?.properties.dataFootnotes ? section.children.findLast(isElement) : undefined
}

/**
 * Remove the footnotes from the end of a document. The result gives the notes that some nodes are
 * the first to refer to.
 */
export function takeFootnotes(tree: Root): (nodes: readonly ElementContent[]) => Footnote[] {
  const list = footnoteListIn(tree)
  if (!list) return () => []
  tree.children = tree.children.toSpliced(tree.children.findLastIndex(isElement), 1)

  const items = list.children.filter(isElement)
  const start = Number(list.properties.start ?? 1)
  const waiting = new Map(
    items.map((item, index) => [`#${item.properties.id}`, {item, number: start + index}])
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
