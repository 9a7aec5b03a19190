import type {Section} from '@snekdown/core'
import {linkTo} from '@snekdown/model'
import type {PreparedDocument} from '@snekdown/prepare'
import {blocksNamed, element} from '@snekdown/prepare'
import type {Element, ElementContent, Parents, Root} from 'hast'
import script from './browser/sidebar.ts?script'

const deepestLevel = 3

/** The contents for the side of a page, and the button that opens them on a narrow screen. */
export function sidebarOf(document: PreparedDocument, body: Root): Element[] {
  const list = sectionList(document.sections, body)
  if (list.children.length === 0) return []
  const title = document.label('contents')
  const id = document.uniqueId('snek-sidebar')
  return [
    element('button', {type: 'button', className: ['snek-sidebar-button'], popoverTarget: id}, [
      title
    ]),
    element('nav', {id, className: ['snek-sidebar'], popover: 'auto', ariaLabel: title}, [
      element('p', {}, [title]),
      list,
      ...(document.isSafe ? [] : [element('script', {}, [script])])
    ])
  ]
}

/** Nested links to those of the sections whose headings are in `body`. */
export function sectionList(sections: readonly Section[], body: Parents): Element {
  const headings = new Map<unknown, Element>(
    blocksNamed(body, /^h[1-6]$/).map((heading) => [heading.properties.id, heading])
  )

  const top = element('ul')
  const listed = new Map<Section | undefined, {item: Element; level: number}>()
  const given = new Set<Section | undefined>(sections)
  let previous: Section | undefined
  for (const section of sections) {
    const isTop = section.heading.role !== undefined || section.parent?.heading.role === 'part'
    const parent = isTop ? undefined : listed.get(section.parent)
    const level = (parent?.level ?? 0) + 1
    const heading = headings.get(section.id)
    if (!heading || section.hidden || level > deepestLevel) continue
    if (given.has(section.parent) && !isTop && !parent) continue

    const link = element('a', {href: linkTo(section.id, []).url}, heading.children.flatMap(forLink))
    const item = element(
      'li',
      {className: level === 1 ? itemClass(section, previous) : undefined},
      [link]
    )
    if (level === 1) previous = section
    listed.set(section, {item, level})
    if (parent?.item.children.length === 1) parent.item.children.push(element('ul'))
    const siblings = (parent?.item.children[1] as Element | undefined) ?? top
    siblings.children.push(item)
  }
  return top
}

/** Marks a part, and sets the appendices and the back matter off from the chapter before them. */
export function itemClass(section?: Section, previous?: Section): string[] | undefined {
  if (section?.heading.role === 'part') return ['snek-sidebar-part']
  if (!section || !previous || previous.heading.role === 'part') return undefined
  const endsNumbers = previous.number !== undefined && section.number === undefined
  return endsNumbers || section.division !== previous.division ? ['snek-sidebar-apart'] : undefined
}

/** A heading's content without its links, ids, notes and images. */
export function forLink(node: ElementContent): ElementContent[] {
  if (node.type !== 'element') return node.type === 'text' ? [node] : []
  if (node.tagName === 'math') return [node]
  const {tagName, properties, children} = node
  if (tagName === 'img' || properties.dataFootnoteRef !== undefined) return []
  if (tagName === 'a') return children.flatMap(forLink)
  return [
    {...node, properties: {...properties, id: undefined}, children: children.flatMap(forLink)}
  ]
}
