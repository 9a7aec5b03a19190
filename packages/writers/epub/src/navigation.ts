import type {PreparedDocument} from '@snekdown/prepare'
import {eachHast, element} from '@snekdown/prepare'
import {hasClass, headingLevel} from '@snekdown/writer-html/toolkit'
import type {Element, ElementContent} from 'hast'
import type {Chapter} from './book.ts'
import type {Targets} from './links.ts'
import {oneLine} from './xml.ts'

export interface Heading {
  file: string
  level: number
  text: string
  href: string
}

/** The headings that a table of contents lists, in the book's order. */
export function headingsOf(
  document: PreparedDocument,
  chapters: readonly Chapter[],
  targets: Targets
): Heading[] {
  const listed = new Set(
    document.sections.flatMap(({id, hidden}) => (hidden ? [] : targets.get(id)))
  )
  const headings: Heading[] = []

  for (const {file, body} of chapters) {
    eachHast(body, (node) => {
      const level = headingLevel(node)
      if (node.type !== 'element' || !level) return
      const href = `${file}#${node.properties.id}`
      const text = oneLine(labelOf(node))
      if (text && listed.has(href)) headings.push({file, level, text, href})
    })
  }
  return headings
}

/** The body of the navigation document. `start` stands in where there are no headings. */
export function navigationOf(headings: readonly Heading[], start: Heading): Element {
  const list = element('ol')
  const open: {level: number; item: Element}[] = []

  for (const {level, text, href} of headings.length > 0 ? headings : [start]) {
    while ((open.at(-1)?.level ?? 0) >= level) open.pop()
    const item = element('li', {}, [element('a', {href}, [text])])
    const parent = open.at(-1)?.item
    if (parent?.children.length === 1) parent.children.push(element('ol'))
    const siblings = (parent?.children[1] as Element | undefined) ?? list
    siblings.children.push(item)
    open.push({level, item})
  }
  return element('body', {}, [element('nav', {'epub:type': 'toc', role: 'doc-toc'}, [list])])
}

function labelOf(node: ElementContent): string {
  if (node.type !== 'element') return node.type === 'text' ? node.value : ''
  const {tagName, properties, children} = node
  if (hasClass(node, 'snek-cite') || properties['epub:type'] === 'noteref') return ''
  if (tagName === 'br') return ' '
  return String(properties.alt ?? properties.alttext ?? children.map(labelOf).join(''))
}
