import {eachHast, element} from '@snekdown/prepare'
import type {Footnote} from '@snekdown/writer-html/toolkit'
import type {Element} from 'hast'

/** A chapter's footnotes, as the `aside`s that reading systems show in a pop-up. */
export function footnoteSection(notes: readonly Footnote[]): Element[] {
  if (notes.length === 0) return []
  return [element('section', {className: ['footnotes']}, notes.map(toAside))]
}

/** Say what marks and notes are. This comes after the cleaning, which drops all roles. */
export function markFootnotes(body: Element): void {
  eachHast(body, (node) => {
    if (node.type !== 'element') return
    const {tagName, properties} = node
    if (tagName === 'a' && properties.href && properties.dataFootnoteRef !== undefined) {
      Object.assign(properties, {'epub:type': 'noteref', role: 'doc-noteref'})
    } else if (tagName === 'aside' && properties.dataFootnote !== undefined) {
      Object.assign(properties, {'epub:type': 'footnote', role: 'doc-footnote'})
    } else return
    delete properties.dataFootnoteRef
    delete properties.dataFootnote
  })
}

function toAside({item: {properties, children}, number}: Footnote): Element {
  const label = element('span', {className: ['snek-label']}, [`${number}. `])
  const first = children.find((node) => node.type === 'element')
  if (first?.tagName === 'p') first.children.unshift(label)
  else children.unshift(element('p', {}, [label]))
  return element('aside', {id: properties.id, dataFootnote: ''}, children)
}
