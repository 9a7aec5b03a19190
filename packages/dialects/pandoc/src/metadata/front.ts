// What metadata adds to the document itself: a title page, and the lists of contents.

import {defineState, outputPlanOf, type Run, type Site} from '@snekdown/core'
import type {SnekGroup} from '@snekdown/model'
import type {PhrasingContent, RootContent} from 'mdast'
import {placeholder} from '../read/make.ts'
import {placedLists} from '../tex/placed.ts'
import {titleNotesOf} from './settings.ts'
import {metadataOf} from './store.ts'

const listKeys = {toc: ['toc', 'table-of-contents'], lof: ['lof'], lot: ['lot']}

/** Stands where the lists will go: after the abstract and the included text. */
export const listsPlace = defineState((): SnekGroup => ({type: 'snekGroup', children: []}))

/** Stands before the text that is included after the body, if there is any. */
export const endOfBody = defineState((): SnekGroup => ({type: 'snekGroup', children: []}))

/** The placeholder for `toc`, `lof` or `lot`. */
export function listOf(run: Run, name: string, position?: Site['position']): PhrasingContent {
  const typed = Math.round(Number(metadataOf(run).text('toc-depth') ?? 3)) || 1
  const depth = name === 'toc' ? String(Math.min(6, Math.max(1, typed))) : undefined
  return placeholder(name, position, {depth})
}

export function addFront(run: Run): void {
  const store = metadataOf(run)
  const {children} = run.tree

  const lists = Object.entries(listKeys).flatMap(([name, keys]) => {
    const entry = store.get(...keys)
    if (!entry || !store.isOn(...keys) || placedLists(run).has(name)) return []
    // A site has its contents in the sidebar.
    if (name === 'toc' && outputPlanOf(run).target === 'site') return []
    return placedAt(run, entry.site, {type: 'paragraph', children: [listOf(run, name)]})
  })
  const index = children.indexOf(listsPlace(run))
  if (index >= 0) children.splice(index, 1)
  // The lists follow a title page or contents that the author has typed further down.
  const typed = lists.length > 0 ? children.findLastIndex(opensDocument) : -1
  children.splice(Math.max(typed + 1, index < 0 ? topOf(run) : index), 0, ...lists)

  // An article's pages would be headed by its first heading, which is no title in Pandoc.
  const {settings, entry} = run
  if (!settings.attribute('title') && settings.get('style.class') !== 'book')
    settings.setDefault('pdf.running_heads', false, {source: entry})

  // A host shows the title in its own layout.
  const title = store.get('title')
  if (!title || !outputPlanOf(run).isStandalone || placedLists(run).has('titlepage')) return
  const given = (name: string): '' | undefined => (run.settings.attribute(name) ? undefined : '')
  const page = placeholder('titlepage', undefined, {
    subtitle: given('subtitle'),
    author: given('author'),
    date: given('date'),
    lines: titleNotesOf(run).join(';') || undefined
  })
  children.splice(topOf(run), 0, placedAt(run, title.site, {type: 'paragraph', children: [page]}))
}

const opensDocument = (node: RootContent): boolean =>
  node.type === 'paragraph' &&
  node.children.some(
    (child) => child.type === 'snekPlaceholder' && /^(?:toc|titlepage)$/.test(child.name)
  )

/** The index below the front matter. */
export function topOf({tree}: Run): number {
  return Number(tree.children[0]?.type === 'yaml')
}

export function placedAt(run: Run, site: Site, node: RootContent): RootContent {
  node.position = site.position
  run.origins.set(node, site.source)
  return node
}
