import {decodeUrl} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {eachHast, reportAt} from '@snekdown/prepare'
import type {Element} from 'hast'
import type {Chapter} from './book.ts'
import {rules} from './rules.ts'
import {holdsBlocks} from './vocabulary.ts'

/** Where each id of the document ended up, as `file#id`. */
export type Targets = ReadonlyMap<string, string>

const schemes = new Set(['http:', 'https:', 'ftp:', 'mailto:', 'tel:', 'urn:'])

/** Give ids a form that XML accepts, and point links at the file that holds their target. */
export function linkChapters(document: PreparedDocument, chapters: readonly Chapter[]): Targets {
  const renamed = new Map(chapters.map((chapter) => [chapter, renameIds(chapter.body)]))
  const targets = new Map<string, string>()
  for (const [{file}, ids] of renamed) {
    for (const [typed, id] of ids) if (!targets.has(typed)) targets.set(typed, `${file}#${id}`)
  }

  for (const [{body}, ids] of renamed) {
    const inner = (typed: string): string | undefined => {
      const id = [decodeUrl(typed), typed].find((form) => targets.has(form))
      if (id === undefined) return /^(?:top)?$/i.test(typed) ? chapters[0]?.file : undefined
      return ids.has(id) ? `#${ids.get(id)}` : targets.get(id)
    }

    eachHast(body, (node) => {
      if (node.type !== 'element') return
      const {properties} = node
      const name = properties.xLinkHref === undefined ? 'href' : 'xLinkHref'
      followRenames(node, ids)
      if (properties[name] === undefined || node.tagName === 'image') return

      const typed = String(properties[name]).trim()
      const url = /^(?:#|$)/.test(typed) ? inner(typed.slice(1)) : outer(document, typed)
      properties[name] = url
      if (name === 'href' && url === undefined) node.tagName = holdsBlocks(node) ? 'div' : 'span'
      if (name === 'xLinkHref' && node.tagName === 'a') nameDrawnLink(node, typed)
    })
  }
  return targets
}

/** From typed ids to valid ones. A repeated id is dropped. */
function renameIds(body: Element): Map<string, string> {
  const owners = new Map<string, Element>()
  eachHast(body, (node) => {
    if (node.type !== 'element') return
    const typed = String(node.properties.id ?? '')
    if (typed && !owners.has(typed)) owners.set(typed, node)
    else delete node.properties.id
  })

  const ids = new Map<string, string>()
  let count = 0
  for (const [typed, node] of owners) {
    let id = typed
    if (!/^[a-z_][\w.-]*$/i.test(typed)) {
      do id = `id${++count}-${typed.replace(/[^\w.-]+/g, '-')}`
      while (owners.has(id))
    }
    node.properties.id = id
    ids.set(typed, id)
  }
  return ids
}

/** SVG refers to gradients and clip paths as `url(#id)`. */
function followRenames({properties}: Element, ids: ReadonlyMap<string, string>): void {
  for (const name in properties) {
    const value = properties[name]
    if (typeof value !== 'string' || !value.includes('url(#')) continue
    properties[name] = value.replace(/url\(#([^()]*)\)/g, (_, id) => `url(#${ids.get(id) ?? id})`)
  }
}

/** An address outside the book, in the strict form of a URI. */
function outer(document: PreparedDocument, typed: string): string | undefined {
  const absolute = typed.replace(/^\/\//, 'https://')
  const url = URL.canParse(absolute) ? new URL(absolute) : undefined
  if (!url || !schemes.has(url.protocol) || url.href === url.protocol) {
    const reason = `A book cannot link to \`${decodeUrl(typed)}\`, so only the link's text is kept. Import the file, or link to a web address`
    reportAt(document, typed, rules['epub-link-dropped'], reason)
    return undefined
  }
  const [, site = '', rest = ''] = /^([a-z]+:\/\/[^/]*)?(.*)$/s.exec(url.href) ?? []
  const [path = '', ...fragment] = rest.split('#')
  const strict = (part: string): string =>
    part.replace(/[^\w!$&'()*+,./:;=?@~%-]|%(?![\da-f]{2})/gi, encodeURIComponent)
  return site + strict(path) + (fragment.length > 0 ? `#${strict(fragment.join('#'))}` : '')
}

function nameDrawnLink(link: Element, typed: string): void {
  if (link.properties.xLinkHref) link.properties.xLinkTitle ??= typed
  else Object.assign(link, {tagName: 'g', properties: {id: link.properties.id}})
}
