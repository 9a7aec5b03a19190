import {
  type FileSystem,
  frontMatterIn,
  idsIn,
  isUrl,
  type Run,
  type SnekdownMessage,
  type Source,
  sectionsOf,
  slug
} from '@snekdown/core'
import {documentsOf, type ImportedDocument} from '@snekdown/imports/toolkit'
import {eachNode, isParent, linkTo} from '@snekdown/model'
import type {Definition, FootnoteDefinition, RootContent} from 'mdast'
import type {UrlOfPage} from './options.ts'

/** A file that the book imports whole, with its share of the resolved book. */
export interface Part extends ImportedDocument {
  /** Absent if it has no page, or is shown on the page of a file that imports it. */
  url: string | undefined
  nodes: RootContent[]
  /** The files that it imports, directly or not. */
  imports: Source[]
  messages: SnekdownMessage[]
}

/** Which part of a book holds what. */
export interface Layout {
  /** By real path. */
  parts: Map<string, Part>
  /** By id, the page that a target is on. */
  pages: Map<string, Part>
  /** Every id in the book, on a page or not. */
  ids: Set<string>
  /** By its id in the book, the id that a heading has on its page: `summary` for `summary-3`. */
  localIds: Map<string, string>
  definitions: Map<string, Definition>
  /** The paths of the files between the entry and its pages, such as a part's list of chapters. */
  lists: Set<string>
  /** Errors in files that no page shows, such as the entry. */
  errors: SnekdownMessage[]
}

/** No file is imported into these, but they may hold copies of its text, as a list of contents does. */
const closed = new Set([
  'paragraph',
  'heading',
  'table',
  'snekCaption',
  'snekContents',
  'snekBibliography',
  'snekGlossary',
  'snekIndex',
  'snekTitlePage'
])

export function layOut(run: Run, urlOf: UrlOfPage, files: FileSystem): Layout {
  const parts = new Map<string, Part>()
  const lists = new Set<string>()
  const bySource = new Map<Source, Part>()
  const partsAround = (source: Source | undefined): Part[] => {
    if (!source) return []
    const own = bySource.get(source)
    return [...partsAround(source.importedAt?.source), ...(own ? [own] : [])]
  }

  for (const document of documentsOf(run)) {
    const {source, isWhole, opening} = document
    const around = partsAround(source)
    for (const part of around) part.imports.push(source)
    if (!isWhole || source.path === undefined || isUrl(source.path)) continue
    const path = files.realPath(source.path)
    if (parts.has(path)) continue
    const url = around.some(isPage)
      ? undefined
      : urlOf(source.path, frontMatterIn(run, source, opening)?.data ?? {})
    const part: Part = {...document, url, nodes: [], imports: [], messages: []}
    if (!isPage(part) && !around.some(isPage)) lists.add(source.path)
    parts.set(path, part)
    bySource.set(source, part)
  }

  const {definitions, footnotes} = shareNodes(run, partsAround)
  const all = [...parts.values()]
  for (const part of all) addFootnotes(part, footnotes)
  return {
    parts,
    lists,
    definitions,
    ...placeTargets(run, all.filter(isPage)),
    errors: shareMessages(run, all)
  }
}

/** Where an id of the book is in the site. Nothing if it is on no page. */
export function urlOfId({pages, localIds}: Layout, id: string): string | undefined {
  const page = pages.get(id)
  return page?.url?.concat(page.title?.id === id ? '' : linkTo(localIds.get(id) ?? id, []).url)
}

function isPage({url}: Part): boolean {
  return url !== undefined
}

/** Give each part the nodes that come from it. Definitions hold for the whole book, so are returned. */
function shareNodes(run: Run, partsAround: (source: Source) => Part[]) {
  const definitions = new Map<string, Definition>()
  const footnotes = new Map<string, FootnoteDefinition>()

  function visit(node: RootContent, outer: readonly Part[]): void {
    if (node.type === 'definition' && !definitions.has(node.identifier)) {
      definitions.set(node.identifier, node)
    } else if (node.type === 'footnoteDefinition' && !footnotes.has(node.identifier)) {
      footnotes.set(node.identifier, node)
    }
    if (node.type === 'definition' || node.type === 'footnoteDefinition') return

    const source = run.origins.get(node)
    const entered = source ? partsAround(source).filter((part) => !outer.includes(part)) : []
    for (const part of entered) part.nodes.push(node)
    const around = entered.length > 0 ? [...outer, ...entered] : outer
    if (!isParent(node) || closed.has(node.type)) return
    for (const child of node.children) visit(child, around)
  }

  for (const node of run.tree.children) visit(node, [])
  return {definitions, footnotes}
}

function addFootnotes({nodes}: Part, footnotes: ReadonlyMap<string, FootnoteDefinition>): void {
  const added = new Set<FootnoteDefinition>()
  // The list grows while it is read: a footnote may hold the mark of another.
  for (const top of nodes) {
    eachNode(top, (node) => {
      const footnote = node.type === 'footnoteReference' && footnotes.get(node.identifier)
      if (!footnote || added.has(footnote)) return
      added.add(footnote)
      nodes.push(footnote)
    })
  }
}

function placeTargets(
  run: Run,
  shown: readonly Part[]
): Pick<Layout, 'pages' | 'ids' | 'localIds'> {
  const pages = new Map<string, Part>()
  const localIds = new Map<string, string>()
  /** For the headings whose id has a suffix only because the same title came earlier in the book. */
  const slugs = new Map<string, string>()
  for (const {id, text} of sectionsOf(run)) {
    const base = slug(text.trim())
    if (id.replace(/-\d+$/, '') === base && id !== base) slugs.set(id, base)
  }

  for (const page of shown) {
    const ids = [...idsIn(page.nodes)]
    const taken = new Set(ids.filter((id) => !slugs.has(id)))
    const repeats = new Map<string, number>()
    for (const id of ids) {
      if (!pages.has(id)) pages.set(id, page)
      const base = slugs.get(id)
      if (base === undefined) continue
      let local = base
      let count = repeats.get(base) ?? 0
      while (taken.has(local)) local = `${base}-${++count}`
      repeats.set(base, count)
      taken.add(local)
      localIds.set(id, local)
    }
  }
  return {pages, localIds, ids: idsIn([run.tree])}
}

/** A message goes to the page that shows its file. Of the rest, the first page takes the warnings. */
function shareMessages(run: Run, parts: readonly Part[]): SnekdownMessage[] {
  const byName = new Map(parts.map((part) => [run.reporter.name(part.source.path), part]))
  const first = parts.find(isPage) ?? parts[0]
  const errors: SnekdownMessage[] = []

  for (const message of run.file.messages as SnekdownMessage[]) {
    const importers = (message.importChain ?? []).map((site) => site.replace(/:\d+:\d+$/, ''))
    const owners = [message.file ?? '', ...importers].flatMap((name) => byName.get(name) ?? [])
    if (!owners.some(isPage)) {
      if (message.fatal) {
        errors.push(message)
        continue
      }
      if (first) owners.push(first)
    }
    for (const owner of new Set(owners)) owner.messages.push(message)
  }
  return errors
}
