import {originalSite, type Section, stemOf} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {eachHast, element, isElement} from '@snekdown/prepare'
import {
  type Footnote,
  hasClass,
  headingLevel,
  parseRaw,
  splitChapters,
  takeFootnotes
} from '@snekdown/writer-html/toolkit'
import type {Element, ElementContent, Root} from 'hast'
import {textOf} from './text.ts'

export interface Page {
  file: string
  /** The heading that it starts with. Only the first page may have none. */
  heading: Element | undefined
  /** That heading's section. A heading in raw HTML has none. */
  section: Section | undefined
  /** All sections on the page, its own too. */
  sections: Section[]
  main: Element
}

export const homeFile = 'index.html'

/** Names that say nothing of a chapter, or that Windows keeps for devices. */
const unfitName = /^(?:index|readme|con|prn|aux|nul|com\d|lpt\d|)$/i

/** Cut a document into the first page, and a page for each chapter. */
export function pagesOf(document: PreparedDocument, tree: Root): Page[] {
  const sections = new Map<unknown, Section>(document.sections.map((each) => [each.id, each]))
  const footnotesOf = takeFootnotes(tree)
  const groups: {heading: Element | undefined; nodes: ElementContent[]}[] = []
  // One chapter has the page that it has in its book.
  if (document.excerpt) groups.push({heading: undefined, nodes: []})

  for (const nodes of splitChapters(tree)) {
    const heading = nodes.find((node): node is Element => headingLevel(node) !== undefined)
    const last = groups.at(-1)
    // A book's `index.md` belongs with its title page.
    const isHome = groups.length === 1 && !last?.heading && fileStem(sectionAt(heading)) === 'index'
    if (!last || (heading && !isHome)) groups.push({heading, nodes})
    else last.nodes = last.nodes.concat(nodes)
  }

  const pages = groups.map(({heading, nodes}): Page => {
    const content = parseRaw([...nodes, ...footnoteList(footnotesOf(nodes))], document.limits)
    const main = element('main', {className: ['snek-page']}, content)
    const headings = headingsIn(main)
    const own = heading && headings.find(({properties}) => properties.id === heading.properties.id)
    const found = headings.flatMap((each) => sectionAt(each) ?? [])
    return {file: homeFile, heading: own, section: sectionAt(own), sections: found, main}
  })
  nameFiles(document, pages)
  return pages

  function sectionAt(heading: Element | undefined): Section | undefined {
    return sections.get(heading?.properties.id)
  }
}

/** A page takes the name of the file that it alone comes from, or else the id of its heading. */
function nameFiles(document: PreparedDocument, pages: readonly Page[]): void {
  const pagesFrom = new Map<string | undefined, number>()
  for (const {section} of pages) {
    pagesFrom.set(pathOf(section), (pagesFrom.get(pathOf(section)) ?? 0) + 1)
  }

  const repeats = new Map<string, number>()
  for (const page of pages.slice(1)) {
    const {section, heading} = page
    const hasOwnFile =
      pagesFrom.get(pathOf(section)) === 1 && pathOf(section) !== document.entry.path
    const title = section?.id ?? (heading ? textOf(heading) : '')
    const names = [hasOwnFile ? fileStem(section) : '', title, `${title}-page`].map(asFileName)
    const base = names.find((name) => !unfitName.test(name)) ?? 'page'

    // Some disks take two names that differ in letter case for one.
    const key = (name: string): string => name.toUpperCase().toLowerCase()
    let name = base
    let count = repeats.get(key(base)) ?? 1
    while (repeats.has(key(name))) name = `${base}-${++count}`
    repeats.set(key(name), 1).set(key(base), count)
    page.file = `${name}.html`
  }
}

function asFileName(text: string): string {
  const name = text.normalize().replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-')
  return [...name]
    .slice(0, 72)
    .join('')
    .replace(/^[-_]+|-$/g, '')
}

export function pathOf(section: Section | undefined): string | undefined {
  return section && originalSite(section.site).source.path
}

function fileStem(section: Section | undefined): string {
  return stemOf(pathOf(section) ?? '')
}

/** The first page as a chapter, where it holds a book's `index.md` under the title. */
export function asChapter(page: Page): Page {
  const section = page.heading ? undefined : page.sections.find((one) => fileStem(one) === 'index')
  const heading =
    section && headingsIn(page.main).find(({properties}) => properties.id === section.id)
  return heading && !section.parent && !section.hidden ? {...page, heading, section} : page
}

export function isPart({heading}: Page): boolean {
  return heading !== undefined && hasClass(heading, 'snek-part')
}

export function headingsIn(main: Element): Element[] {
  const headings: Element[] = []
  eachHast(main, (node) => {
    if (isElement(node) && headingLevel(node)) headings.push(node)
  })
  return headings
}

function footnoteList(notes: readonly Footnote[]): Element[] {
  if (notes.length === 0) return []
  const items = notes.map(({item, number}) => ({
    ...item,
    properties: {...item.properties, value: String(number)}
  }))
  return [
    element('section', {className: ['footnotes'], id: 'snek-footnotes'}, [element('ol', {}, items)])
  ]
}
