// What metadata adds to the document itself: a title page, an abstract, included text and lists.
import {defineState, outputPlanOf, type Run, type Site, textOf} from '@snekdown/core'
import type {SnekAbstract, SnekGroup} from '@snekdown/model'
import type {BlockContent, RootContent} from 'mdast'
import {placeholder} from '../read/make.ts'
import {parseBlocksLater} from '../read/snippets.ts'
import {isTarget, takesTex} from '../read/target.ts'
import {textMacrosOf} from '../tex/macros.ts'
import {placedLists} from '../tex/placed.ts'
import {includedSource} from './files.ts'
import {titleNotesOf} from './settings.ts'
import {metadataOf} from './store.ts'

const listKeys = {toc: ['toc', 'table-of-contents'], lof: ['lof'], lot: ['lot']}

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

  const title = store.get('title')
  const hasOwnTitlePage = !takesTex(run) && textMacrosOf(run).expandFirst('\\maketitle')
  if (title && hasOwnTitlePage && outputPlanOf(run).isStandalone) {
    const tex = {type: 'pandocTex' as const, value: '\\maketitle', position: title.site.position}
    add([at(run, title.site, {type: 'paragraph', children: [tex]})], true)
  }
  const entry = store.get('abstract')
  const typed = textOf(entry?.value)
  if (entry && typed) {
    const head = {type: 'snekCaption' as const, children: []}
    const abstract: SnekAbstract = {type: 'snekAbstract', children: [head]}
    parseBlocksLater(run, typed, entry.site, (blocks) => {
      abstract.children.push(...(blocks as BlockContent[]))
    })
    add([at(run, entry.site, abstract)], true)
  }

  for (const side of ['before', 'after']) {
    const include = (markdown: string, site: Site): void =>
      parseBlocksLater(run, markdown, site, (blocks) => add(blocks, side === 'before'))
    for (const {value, site} of store.items(`include-${side}`)) include(textOf(value) ?? '', site)
    // In a page, such a file holds scripts or a banner for the theme. In a PDF it holds LaTeX.
    if (!isTarget(run, 'latex')) continue
    for (const item of store.items(`include-${side}-body`)) {
      const tex = includedSource(run, item)?.text ?? ''
      const fence = '~'.repeat(16)
      if (!/^\s*[<#]/.test(tex)) include(`${fence}{=latex}\n${tex}\n${fence}`, item.site)
    }
  }
}

export function addFront(run: Run): void {
  const store = metadataOf(run)
  const {children} = run.tree
  const depth = Number(store.text('toc-depth') ?? 3)
  const values = {depth: String(Math.min(6, Math.max(1, Math.round(depth) || 1)))}

  const lists = Object.entries(listKeys).flatMap(([name, keys]) => {
    const entry = store.get(...keys)
    if (!entry || !store.isOn(...keys) || placedLists(run).has(name)) return []
    // A site has its contents in the sidebar.
    if (name === 'toc' && outputPlanOf(run).target === 'site') return []
    const list = placeholder(name, undefined, name === 'toc' ? values : {})
    return at(run, entry.site, {type: 'paragraph', children: [list]})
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
