import {
  addProperties,
  blockElement,
  copyForList,
  type Document,
  linkTo,
  type Section,
  sectionsOf
} from '@snekdown/core'
import {fields, readMetadata} from '@snekdown/metadata/toolkit'
import type {List, ListItem} from 'mdast'
import {defineBlock} from './registry.ts'

const tocFields = {ordered: fields.flag, depth: fields.number(1, 6)}

export function defineToc(document: Document): void {
  defineBlock(document, 'toc', ({metadata, site}) => {
    const {ordered = false, depth = 6} = readMetadata(document, metadata, tocFields, site)
    const list = tocList(sectionsOf(document), ordered, depth)
    if (list.children.length === 0) return []
    return [addProperties(blockElement('nav', {}, [list]), {className: ['snek-toc']})]
  })
}

/** `depth` counts levels of the list, whichever heading level it starts with. */
function tocList(sections: readonly Section[], ordered: boolean, depth: number): List {
  const isNumbered = sections.some(({number}) => number !== undefined)
  const newList = (): List => {
    const list: List = {type: 'list', ordered, spread: false, children: []}
    // Numbered headings bring their own numbers.
    return isNumbered ? addProperties(list, {style: 'list-style:none'}) : list
  }
  const top = newList()
  const listed = new Map<Section | undefined, {item: ListItem; level: number}>()

  for (const section of sections) {
    const parent = listed.get(section.parent)
    const level = (parent?.level ?? 0) + 1
    if (section.hidden || level > depth || (section.parent && !parent)) continue

    const link = linkTo(section.id, copyForList(section.heading.children))
    const item: ListItem = {
      type: 'listItem',
      spread: false,
      children: [{type: 'paragraph', children: [link]}]
    }
    listed.set(section, {item, level})
    if (parent?.item.children.length === 1) parent.item.children.push(newList())
    const nested = parent?.item.children[1]
    const list = nested?.type === 'list' ? nested : top
    list.children.push(item)
  }

  return top
}
