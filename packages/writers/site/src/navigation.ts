import {element, isElement} from '@snekdown/prepare'
import {forLink, itemClass, sectionList, serialize} from '@snekdown/writer-html/toolkit'
import type {Element, ElementContent} from 'hast'
import {urlOf} from './links.ts'
import {asChapter, isPart, type Page} from './pages.ts'
import type {Words} from './words.ts'

/**
 * How many chapters a page's sidebar holds. If each page listed all chapters of a long book, the
 * site would grow with the square of their number. A script adds the others from one shared file.
 */
const nearChapters = 40

/** The ways from one page to the others. */
export class Navigation {
  readonly #pages: readonly Page[]
  readonly #title: string
  readonly #words: Words
  /** The pages that a table of contents lists, with their items as HTML. */
  readonly #chapters: {page: Page; html: string}[] = []
  /** For each page, how many of those come before it. */
  readonly #ranks = new Map<Page, number>()

  constructor(pages: readonly Page[], title: string, words: Words) {
    this.#pages = pages
    this.#title = title
    this.#words = words
    for (const page of pages) {
      this.#ranks.set(page, this.#chapters.length)
      const {heading, section} = asChapter(page)
      if (!heading || section?.hidden) continue
      this.#chapters.push({page, html: serialize({type: 'root', children: [this.#itemOf(page)]})})
    }
  }

  /** The items of a whole sidebar, if there are too many for each page to hold. */
  sharedItems(): string[] | undefined {
    return this.#chapters.length > nearChapters ? this.#chapters.map(({html}) => html) : undefined
  }

  /** The chapters near a page, and its own sections. The first page lists all chapters. */
  sidebarList(page: Page): Element {
    const {length} = this.#chapters
    const count = page === this.#pages[0] ? length : nearChapters
    const middle = this.#ranks.get(page) ?? 0
    const start = Math.max(0, Math.min(middle - nearChapters / 2, length - count))
    const end = Math.min(length, start + count)

    const items = this.#chapters
      .slice(start, end)
      .map(
        (each): ElementContent =>
          each.page === page ? this.#currentItem(page) : {type: 'raw', value: each.html}
      )
    const opening = asChapter(page).heading ? [] : sectionList(page.sections, page.main).children
    const properties = end - start < length ? {dataStart: start, dataEnd: end} : {}
    return element('ul', properties, [
      ...opening,
      ...this.#more(start - 1),
      ...items,
      ...this.#more(end)
    ])
  }

  previousAndNext(index: number): Element[] {
    const {previous, next} = this.#words
    const link = (rel: string, word: string, page: Page | undefined): Element[] =>
      page
        ? [
            element('a', {href: urlOf({page}), rel: [rel]}, [
              element('small', {}, [word]),
              ' ',
              ...this.#labelOf(page)
            ])
          ]
        : []
    const links = [
      ...link('prev', previous, this.#pages[index - 1]),
      ...link('next', next, this.#pages[index + 1])
    ]
    const properties = {className: ['snek-turn'], ariaLabel: `${previous}, ${next}`}
    return links.length > 0 ? [element('nav', properties, links)] : []
  }

  /** A part's page lists its chapters. */
  chaptersUnder(part: Page): Element[] {
    const items: Element[] = []
    const start = (this.#ranks.get(part) ?? 0) + (part.section?.hidden ? 0 : 1)
    for (let rank = start; ; rank++) {
      const page = this.#chapters[rank]?.page
      if (!page || isPart(page) || page.section?.division !== part.section?.division) break
      items.push(this.#itemOf(page))
    }
    return this.#contentsOf(items)
  }

  allChapters(): Element[] {
    return this.#contentsOf(
      this.#chapters.flatMap(({page}) => (page === this.#pages[0] ? [] : this.#itemOf(page)))
    )
  }

  #contentsOf(items: Element[]): Element[] {
    return items.length > 0 ? [element('ul', {className: ['snek-chapters']}, items)] : []
  }

  #labelOf({heading}: Page): (ElementContent | string)[] {
    const label = heading?.children.flatMap(forLink) ?? []
    return label.length > 0 ? label : [this.#title]
  }

  #itemOf(page: Page, more = {}): Element {
    const link = element('a', {href: urlOf({page}), ...more}, this.#labelOf(asChapter(page)))
    const previous = this.#chapters[(this.#ranks.get(page) ?? 0) - 1]?.page
    return element('li', {className: itemClass(page.section, previous?.section)}, [link])
  }

  #currentItem(page: Page): Element {
    const item = this.#itemOf(page, {ariaCurrent: 'page'})
    const [own, ...others] = sectionList(page.sections, page.main).children.filter(isElement)
    const inner = asChapter(page).section
      ? own?.children.filter(isElement)[1]?.children
      : own && [own]
    const sections = [...(inner ?? []), ...others]
    if (sections.length > 0) item.children.push(element('ul', {}, sections))
    return item
  }

  /** Without scripts, a reader reaches further chapters through the nearest one. */
  #more(rank: number): Element[] {
    const page = this.#chapters[rank]?.page
    if (!page) return []
    const link = element('a', {href: urlOf({page})}, [...this.#labelOf(page), ' …'])
    return [element('li', {className: ['snek-more']}, [link])]
  }
}
