import {addProperties, idsOf, type Run} from '@snekdown/core'
import {includesOf} from '@snekdown/dialect-shared'
import {eachNode, plainText, text} from '@snekdown/model'
import type {Blockquote, Heading, List, ListItem} from 'mdast'

/** Give headings mdtk's ids, and list those of levels 1 and 2 in each table of contents. */
export function nameHeadings(run: Run, tocs: readonly Blockquote[]): void {
  const ids = idsOf(run)
  const repeats = new Map<string, number>()
  const listed: Heading[] = []
  let size = 0

  function idFor(heading: Heading): string {
    const words = plainText(heading).trim().toLowerCase().replace(/\s+/g, '-')
    const base = encodeURIComponent(words.toWellFormed()) || 'section'
    let count = repeats.get(base) ?? 1
    let id = base
    while (ids.has(id)) id = `${base}-${++count}`
    repeats.set(base, count)
    return ids.unique(id)
  }

  eachNode(run.tree, (node) => {
    if (node.type !== 'heading') return
    const id = String(node.data?.hProperties?.id ?? idFor(node))
    addProperties(node, {id})
    if (node.depth > 2) return
    listed.push(node)
    size += 2 * id.length + 256
  })

  if (tocs.length > 0) includesOf(run).grow(size * tocs.length, {source: run.entry})
  for (const toc of tocs) toc.children = listed.length > 0 ? [contentsOf(listed)] : []
}

function contentsOf(headings: readonly Heading[]): List {
  const list = (): List => ({type: 'list', spread: false, children: []})
  const top = list()
  let chapter: ListItem | undefined

  for (const heading of headings) {
    const url = `#${heading.data?.hProperties?.id}`
    const link = {type: 'link' as const, url, children: [text(plainText(heading).trim())]}
    const children = [{type: 'paragraph' as const, children: [link]}]
    const item: ListItem = {type: 'listItem', spread: false, children}
    if (heading.depth === 2 && chapter) {
      chapter.children[1] ??= list()
      const below = chapter.children[1] as List
      below.children.push(item)
    } else top.children.push(item)
    if (heading.depth === 1) chapter = item
  }
  return top
}
