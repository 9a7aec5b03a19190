import {type Presentation, tagsIn} from '@snekdown/core'
import {eachHast, element, elementsNamed, isElement} from '@snekdown/prepare'
import {hasClass, headingLevel} from '@snekdown/writer-html/toolkit'
import type {Element, ElementContent, Root} from 'hast'
import {slideLevelOf, talkSlide} from './talk.ts'

/** The slides of a body. A dialect that gives options for reveal.js has made its own sections. */
export function slidesOf(body: Root, {revealjs, slideLevel}: Presentation): ElementContent[] {
  const nodes = body.children.filter((node) => node.type !== 'doctype')
  const footnotes = nodes.find((node) => isElement(node) && node.properties.dataFootnotes)
  const content = nodes.filter((node) => node !== footnotes)
  const slides = revealjs ? asSections(content) : split(content, slideLevel)
  if (footnotes && isElement(footnotes)) placeFootnotes(slides, footnotes)
  return slides
}

function asSections(content: ElementContent[]): ElementContent[] {
  const first = content.find((node) => !isBlank(node))
  const isRaw = first?.type === 'raw' && startsSection(first.value)
  const isSection = first && isElement(first) && first.tagName === 'section'
  return isRaw || isSection ? content : [element('section', {}, content)]
}

/** A rule starts a slide, and so does a heading of the slide level or above. */
function split(content: ElementContent[], slideLevel: Presentation['slideLevel']): Element[] {
  const level = slideLevel === 'auto' ? slideLevelOf(content) : (slideLevel ?? 0)
  const groups: ElementContent[][] = [[]]
  for (const node of content) {
    if (isElement(node) && node.tagName === 'hr') groups.push([])
    else if ((headingLevel(node) ?? 7) <= level) groups.push([node])
    else groups.at(-1)?.push(node)
  }
  const filled = groups.filter((group) => !group.every(isBlank))
  const slides = (filled.length > 0 ? filled : [[]]).map((group) =>
    slideLevel === undefined ? element('section', {}, group) : talkSlide(group)
  )
  // To reveal.js, a section in a slide is a slide below it. A title page is none.
  for (const slide of slides) {
    for (const inner of elementsNamed(slide, 'section').slice(1)) inner.tagName = 'div'
  }
  return slides
}

/** Put each footnote at the foot of the first slide that refers to it. */
function placeFootnotes(slides: ElementContent[], footnotes: Element): void {
  const [list] = elementsNamed(footnotes, 'ol')
  const start = Number(list?.properties.start ?? 1)
  const items = list?.children.filter(isElement) ?? []
  const unplaced = new Map(items.map((item) => [`#${item.properties.id}`, item]))
  for (const [index, item] of items.entries()) item.properties.value = String(start + index)

  // A footnote that only the speaker's notes refer to stays in them.
  const all = slides.filter(isElement).flatMap(innermost)
  const notes = all.flatMap((slide) => elementsNamed(slide, 'aside').filter(isNotes))
  for (const slide of [...all, ...notes]) {
    const own: Element[] = []
    const inner = elementsNamed(slide, 'aside').filter((aside) => aside !== slide && isNotes(aside))
    const skipped = new Set(inner.flatMap((aside) => elementsNamed(aside, 'a')))
    const collect = (holder: Element): void =>
      eachHast(holder, (node) => {
        if (node.type !== 'element' || !node.properties.dataFootnoteRef || skipped.has(node)) return
        // It names the heading of the list that is taken apart here.
        delete node.properties.ariaDescribedBy
        const item = unplaced.get(String(node.properties.href))
        unplaced.delete(String(node.properties.href))
        if (item) own.push(item)
      })
    collect(slide)
    for (const item of own) collect(item)
    if (own.length > 0) slide.children.push(element('ol', {className: ['snek-footnotes']}, own))
  }
}

function isNotes(aside: Element): boolean {
  return hasClass(aside, 'notes')
}

function innermost(slide: Element): Element[] {
  const below = slide.children.filter(isElement).filter(({tagName}) => tagName === 'section')
  return below.length > 0 ? below.flatMap(innermost) : [slide]
}

function isBlank(node: ElementContent): boolean {
  return node.type === 'text' && node.value.trim() === ''
}

function startsSection(html: string): boolean {
  const [tag] = tagsIn(html.trimStart())
  return tag?.start === 0 && tag.name === 'section' && !tag.isEnd
}
