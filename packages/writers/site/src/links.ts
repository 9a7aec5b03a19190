import {decodeUrl, isRelativeUrl, resolve, type Section, slug, splitUrl} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {eachHast, isElement} from '@snekdown/prepare'
import type {Element} from 'hast'
import {homeFile, type Page, pathOf} from './pages.ts'

/** An element that links can lead to. */
export interface Target {
  page: Page
  id: string
}

/** Point each link at the page that holds its target. Returns the links that have one. */
export function linkPages(
  document: PreparedDocument,
  pages: readonly Page[]
): Map<Element, Target> {
  const idsByPage = new Map(pages.map((page) => [page, idsOn(page)]))
  const owners = new Map<string, Page>()
  for (const [page, ids] of idsByPage)
    for (const id of ids) if (!owners.has(id)) owners.set(id, page)
  const idInSource = sourceFinder(document, pages)
  const linked = new Map<Element, Target>()

  for (const [page, ids] of idsByPage) {
    eachHast(page.main, (node) => {
      if (!isElement(node) || !/^(?:a|area)$/.test(node.tagName)) return
      const name = node.properties.xLinkHref === undefined ? 'href' : 'xLinkHref'
      const typed = String(node.properties[name] ?? '')
      const forms = typed.startsWith('#')
        ? [decodeUrl(typed.slice(1)), typed.slice(1)]
        : idInSource(typed)
      const id = forms.find((form) => owners.has(form))
      const owner = id !== undefined && (ids.has(id) ? page : owners.get(id))
      if (!owner) return
      node.properties[name] = owner === page ? fragmentOf(id) : urlOf({page: owner, id})
      linked.set(node, {page: owner, id})
    })
  }
  return linked
}

/** The URL of a page, or of an element on it, from any other page. */
export function urlOf({page, id}: {page: Page; id?: string | undefined}): string {
  const isTop = id === undefined || (id === page.section?.id && page.file !== homeFile)
  return encodeURIComponent(page.file) + (isTop ? '' : fragmentOf(id))
}

function fragmentOf(id: string): string {
  return `#${encodeURI(id.toWellFormed()).replaceAll('#', '%23')}`
}

function idsOn({main}: Page): Set<string> {
  const ids = new Set<string>()
  eachHast(main, (node) => {
    if (!isElement(node)) return
    const {id, name} = node.properties
    if (id) ids.add(String(id))
    if (name && node.tagName === 'a') ids.add(String(name))
  })
  return ids
}

/**
 * Books that were written for other site generators link to `a.html#b` and mean `a.md`. The result
 * gives the ids that such a URL may stand for, the best first.
 */
function sourceFinder(
  document: PreparedDocument,
  pages: readonly Page[]
): (url: string) => string[] {
  const bySource = new Map<string, Section[]>()
  for (const section of pages.flatMap(({sections}) => sections)) {
    const path = pathOf(section)?.replace(/\.\w+$/, '.html')
    if (path && !bySource.get(path)?.push(section)) bySource.set(path, [section])
  }

  return (url) => {
    if (!isRelativeUrl(url)) return []
    const [path, suffix] = splitUrl(url)
    const sections = bySource.get(resolve(document.folder, decodeUrl(path)))
    if (!sections) return []
    const fragment = decodeUrl(suffix.replace(/^[^#]*#?/, ''))
    const named = sections.find(({id, text}) => id === fragment || slug(text.trim()) === fragment)
    return [named?.id, fragment, sections[0]?.id].flatMap((id) => id || [])
  }
}
