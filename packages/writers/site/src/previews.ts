import {eachHast, element, isElement} from '@snekdown/prepare'
import {hasClass, headingLevel, serialize} from '@snekdown/writer-html/toolkit'
import type {Element, ElementContent} from 'hast'
import type {Target} from './links.ts'
import type {Page} from './pages.ts'
import {textOf} from './text.ts'

/** How many characters of a section's start a preview aims at. */
const sectionLength = 280
/** How many rows, items, lines or blocks of one element a preview keeps. */
const mostParts = 16
const lists = ['snek-toc', 'snek-index', 'snek-chapters']
const active = /^(?:script|style|iframe|object|embed|audio|video|form)$/
const inline = /^(?:span|a|sup|sub|em|strong|code|math|m[a-z]+)$/

/** An element's parent, and its index among the parent's children. */
type Places = Map<Element, {parent: Element; index: number}>

/**
 * What references, citations, terms, footnote marks and other links inside the site lead to, as HTML
 * by the target's id. Each such link gets that id as its `data-preview`.
 */
export function previewsOf(
  pages: readonly Page[],
  links: ReadonlyMap<Element, Target>
): [id: string, html: string][] {
  const wanted = new Map<Page, Set<string>>()
  for (const link of pages.flatMap(({main}) => linksIn(main))) {
    const target = links.get(link)
    if (!target) continue
    link.properties.dataPreview = target.id
    wanted.set(target.page, (wanted.get(target.page) ?? new Set<string>()).add(target.id))
  }

  return [...wanted].flatMap(([{main}, ids]) => {
    const places = placesIn(main)
    return [...places.keys()].flatMap((node): [string, string][] => {
      const id = String(node.properties.id)
      if (!ids.has(id)) return []
      const children = shownFor(node, places).flatMap(copy)
      return [[id, serialize({type: 'root', children})]]
    })
  })

  /** Without what would act, what would be there twice, and the tail of anything long. */
  function copy(node: ElementContent): ElementContent[] {
    if (!isElement(node)) return node.type === 'text' ? [node] : []
    // A drawing refers to its own parts by their ids.
    if (node.tagName === 'svg') return [node]
    const {id: _id, dataPreview: _preview, ...properties} = node.properties
    if (active.test(node.tagName) || properties.dataFootnoteBackref !== undefined) return []
    const target = links.get(node)
    if (target && String(properties.href).startsWith('#')) {
      properties.href = encodeURIComponent(target.page.file) + properties.href
    }
    if (headingLevel(node)) {
      return [element('p', {className: ['snek-preview-heading']}, node.children.flatMap(copy))]
    }
    const isList = /^(?:tbody|ul|ol|div)$/.test(node.tagName) || hasClass(node, 'snek-lines')
    const kept = isList ? firstParts(node.children) : node.children
    return [{...node, properties, children: kept.flatMap(copy)}]
  }
}

/** The links of the running text. In a list of contents, previews would only be in the way. */
function linksIn(node: ElementContent, found: Element[] = []): Element[] {
  if (!isElement(node) || lists.some((name) => hasClass(node, name))) return found
  if (node.tagName !== 'a') for (const child of node.children) linksIn(child, found)
  else if (node.properties.dataFootnoteBackref === undefined) found.push(node)
  return found
}

function placesIn(main: Element): Places {
  const places: Places = new Map()
  eachHast(main, (parent) => {
    if (!isElement(parent)) return
    for (const [index, child] of parent.children.entries()) {
      if (isElement(child)) places.set(child, {parent, index})
    }
  })
  return places
}

/** The part of a page that tells what an element is. */
function shownFor(node: Element, places: Places): ElementContent[] {
  const place = places.get(node)
  if (!place) return []
  const {parent, index} = place
  const following = parent.children.slice(index + 1, index + mostParts).filter(isElement)

  if (headingLevel(node)) return [node, ...startOfSection(following)]
  if (node.tagName === 'dt')
    return [element('dl', parent.properties, [node, ...following.slice(0, 1)])]
  if (node.tagName === 'li') return node.children
  const isInParent = inline.test(node.tagName) || hasClass(parent, 'snek-equation')
  if (!isInParent) return [node]
  return parent.tagName === 'main' ? [node, ...following.slice(0, 1)] : shownFor(parent, places)
}

function startOfSection(following: readonly Element[]): Element[] {
  const blocks: Element[] = []
  let length = 0
  for (const block of following) {
    if (length > sectionLength || (length > 0 && headingLevel(block))) break
    blocks.push(block)
    if (!headingLevel(block)) length += textOf(block).length
  }
  return blocks
}

function firstParts(children: ElementContent[]): ElementContent[] {
  const end = children.filter(isElement)[mostParts]
  if (!end) return children
  const more = end.tagName === 'tr' ? element('td', {}, ['…']) : '…'
  return [...children.slice(0, children.indexOf(end)), element(end.tagName, {}, [more])]
}
