import {
  decodeUrl,
  idsOf,
  isRelativeUrl,
  type Run,
  resolve,
  type Site,
  Slugger,
  type Source,
  sectionsOf,
  slug,
  spellings,
  splitUrl,
  type Visitors
} from '@snekdown/core'
import {idOf, linkTo} from '@snekdown/model'
import type {Definition, Link} from 'mdast'
import {basename, extname} from 'pathe'
import type {Openings} from './splice.ts'

type Slugs = Map<string, string>

/** Rewrite links to imported files and their headings as links within the document. */
export function linkWithinDocument(run: Run, openings: Openings): Visitors {
  let slugs: Map<Source | string | undefined, Slugs> | undefined

  function retarget(node: Link | Definition, {source}: Site): void {
    if (!(node.url.startsWith('#') || isRelativeUrl(node.url))) return
    const [typed, suffix] = splitUrl(node.url)
    const fragment = decodeUrl(suffix.replace(/^[^#]*#?/, '')).normalize()
    slugs ??= slugsByFile(run)

    if (typed === '') {
      const id = slugs.get(source)?.get(fragment)
      if (id !== undefined && id !== fragment) node.url = linkTo(id, []).url
      return
    }
    const paths = [...spellings(typed)].map((form) => resolve(run.folder, form))
    const path = paths.find((candidate) => openings.has(candidate)) ?? sourceOfPage(paths)
    if (path === undefined) return
    const id = fragment ? (slugs.get(path)?.get(fragment) ?? fragment) : openingId(path)
    if (id !== undefined) node.url = linkTo(id, []).url
  }

  /** Authors of books also link to the page that a chapter becomes: `a.html` for `a.qmd`. */
  function sourceOfPage(paths: string[]): string | undefined {
    const stems = paths.filter((path) => /\.html?$/i.test(path)).map(stemOf)
    if (stems.length === 0) return undefined
    return [...openings.keys()].find((path) => path !== undefined && stems.includes(stemOf(path)))
  }

  function openingId(path: string): string | undefined {
    const node = openings.get(path)
    const present = node && idOf(node)
    if (present) return present
    if (!node || !['paragraph', 'list', 'blockquote', 'table', 'code'].includes(node.type)) {
      return slugs?.get(path)?.values().next().value
    }
    const id = idsOf(run).unique(slug(basename(path, extname(path))) || 'file')
    node.id = id
    return id
  }

  return {link: retarget, definition: retarget}
}

const stemOf = (path: string): string => path.replace(/\.\w+$/, '')

/** The ids that headings would have in their file alone: for each copy, and by path the first. */
function slugsByFile(run: Run): Map<Source | string | undefined, Slugs> {
  const byFile = new Map<Source | string | undefined, Slugs>()
  const sluggers = new Map<Source, Slugger>()

  for (const {site, text, id} of sectionsOf(run)) {
    const slugger = sluggers.get(site.source) ?? new Slugger()
    sluggers.set(site.source, slugger)
    const local = slugger.slug(text.trim())

    for (const key of [site.source, site.source.path]) {
      const slugs: Slugs = byFile.get(key) ?? new Map()
      if (!slugs.has(local)) slugs.set(local, id)
      byFile.set(key, slugs)
    }
  }
  return byFile
}
