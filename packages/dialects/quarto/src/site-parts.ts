// What a book's configuration adds to its site: the cover, and a footer.
import {isTable, type Run, textOf, urlFrom} from '@snekdown/core'
import {findOptional, metadataOf, parseTextLater, targetOf} from '@snekdown/dialect-pandoc/toolkit'
import type {SnekGroup} from '@snekdown/model'
import type {Image, Paragraph} from 'mdast'
import type {QuartoFile} from './nodes.ts'

/** The site's writer moves this group to the end of every page. */
export function addFooter(run: Run): void {
  const store = metadataOf(run)
  const entry = targetOf(run) === 'site' ? store.get('page-footer') : undefined
  if (!entry) return
  const {value, site} = entry
  const sides = isTable(value) ? [value.left, value.center, value.right] : [value]
  const children = sides.flatMap((side): Paragraph | [] => {
    const typed = [side ?? []].flat().flatMap(itemText).join(' · ')
    if (!typed) return []
    const paragraph: Paragraph = {type: 'paragraph', children: [], position: site.position}
    parseTextLater(run, typed, site, (nodes) => {
      paragraph.children = nodes
    })
    return paragraph
  })
  const data = {hProperties: {className: ['snek-footer']}}
  const footer: SnekGroup = {type: 'snekGroup', data, children, position: site.position}
  run.origins.set(footer, site.source)
  if (children.length > 0) run.tree.children.unshift(footer)
}

/** An item is Markdown, or a link with a text or an icon. */
function itemText(item: unknown): string | [] {
  if (!isTable(item)) return typeof item === 'boolean' ? [] : (textOf(item) ?? [])
  const url = textOf(item.href ?? item.url)
  const words = textOf(item.text)?.replace(/\{\{< *(?:fa|iconify) .*?([\w-]+) *>\}\}/g, '$1')
  const label = words ?? textOf(item['aria-label'] ?? item.icon)
  return label && url ? `[${label}](<${url}>)` : (label ?? [])
}

/** The cover stands beside the first text of `index`. */
export function addCover(run: Run, index: QuartoFile): void {
  const store = metadataOf(run)
  const entry = targetOf(run) === 'site' ? store.get('cover-image') : undefined
  const path = entry && findOptional(run, String(entry.value).replace(/^\//, ''), entry.site)
  if (!path) return
  const pandoc = {classes: ['snek-cover'], values: {alt: store.text('cover-image-alt') ?? ''}}
  const image: Image = {type: 'image', url: urlFrom(run.folder, path), alt: '', data: {pandoc}}
  const cover: Paragraph = {type: 'paragraph', children: [image], position: entry.site.position}
  run.origins.set(cover, entry.site.source)
  index.children.splice(Number(index.children[0]?.type === 'heading'), 0, cover)
}
