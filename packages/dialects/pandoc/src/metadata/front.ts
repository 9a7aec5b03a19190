// What metadata adds to the document itself: a title page, an abstract, included text and lists.

import {defineState, outputPlanOf, type Run, type Site, textOf} from '@snekdown/core'
import type {SnekAbstract, SnekGroup} from '@snekdown/model'
import type {BlockContent, PhrasingContent, RootContent} from 'mdast'
import {placeholder} from '../read/make.ts'
import {parseBlocksLater} from '../read/snippets.ts'
import {isTarget, takesTex} from '../read/target.ts'
import {textMacrosOf} from '../tex/macros.ts'
import {placedLists} from '../tex/placed.ts'
import {type Slot, templateOf} from '../tex/template.ts'
import {includedSource} from './files.ts'
import {titleNotesOf} from './settings.ts'
import {metadataOf} from './store.ts'

const listKeys = {toc: ['toc', 'table-of-contents'], lof: ['lof'], lot: ['lot']}

const fence = '~'.repeat(16)

/** Stands where the lists will go: after the abstract and the included text. */
const listsPlace = defineState((): SnekGroup => ({type: 'snekGroup', children: []}))

/** The blocks before and after the body. They get their text from the next `parseSnippets`. */
export function addIncluded(run: Run): void {
  const store = metadataOf(run)
  const {children} = run.tree
  const add = (blocks: RootContent[], isBefore: boolean): void => {
    children.splice(isBefore ? children.indexOf(listsPlace(run)) : children.length, 0, ...blocks)
  }
  children.splice(topOf(run), 0, listsPlace(run))

  const include = (markdown: string, site: Site, isBefore: boolean): void =>
    parseBlocksLater(run, markdown, site, (blocks) => add(blocks, isBefore))
  const includeTex = (tex: string, site: Site, isBefore: boolean): void =>
    include(`${fence}{=latex}\n${tex}\n${fence}`, site, isBefore)
  const {parts, shown} = templateOf(run)
  const includeTemplate = (wanted: Slot): void => {
    for (const {slot, tex, site} of parts)
      if (slot === wanted) includeTex(tex, site, slot !== 'after')
  }

  const title = store.get('title')
  const hasOwnTitlePage = !takesTex(run) && textMacrosOf(run).expandFirst('\\maketitle')
  const hasTemplate = parts.some(({slot}) => slot === 'start')
  if (title && hasOwnTitlePage && !hasTemplate && outputPlanOf(run).isStandalone) {
    include('\\maketitle', title.site, true)
  }
  includeTemplate('start')
  const abstract = store.get('abstract')
  const typed = textOf(abstract?.value)
  if (abstract && typed && !shown.has('abstract')) {
    parseBlocksLater(run, typed, abstract.site, (blocks) => {
      const head = {type: 'snekCaption' as const, children: []}
      const node: SnekAbstract = {
        type: 'snekAbstract',
        children: [head, ...(blocks as BlockContent[])]
      }
      add([at(run, abstract.site, node)], true)
    })
  }

  for (const side of ['before', 'after'] as const) {
    const isBefore = side === 'before'
    for (const {value, site} of store.items(`include-${side}`))
      include(textOf(value) ?? '', site, isBefore)
    // In a page, such a file holds scripts or a banner for the theme. In a PDF it holds LaTeX.
    for (const item of isTarget(run, 'latex') ? store.items(`include-${side}-body`) : []) {
      const tex = includedSource(run, item)?.text ?? ''
      if (!/^\s*[<#]/.test(tex)) includeTex(tex, item.site, isBefore)
    }
    includeTemplate(side)
  }
}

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
    return at(run, entry.site, {type: 'paragraph', children: [listOf(run, name)]})
  })
  const index = children.indexOf(listsPlace(run))
  children.splice(index < 0 ? topOf(run) : index, Number(index >= 0), ...lists)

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
  children.splice(topOf(run), 0, at(run, title.site, {type: 'paragraph', children: [page]}))
}

/** The index below the front matter. */
function topOf({tree}: Run): number {
  return Number(tree.children[0]?.type === 'yaml')
}

function at(run: Run, site: Site, node: RootContent): RootContent {
  node.position = site.position
  run.origins.set(node, site.source)
  return node
}
