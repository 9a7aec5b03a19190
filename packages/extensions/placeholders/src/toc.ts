import {
  copyWithinLimit,
  idsOf,
  type Run,
  type Section,
  type Site,
  sectionsOf,
  withoutPictures
} from '@snekdown/core'
import {fields, readMetadata} from '@snekdown/metadata/toolkit'
import {linkTo, plainText, text} from '@snekdown/model'
import type {Heading, List, ListItem, PhrasingContent, RootContent} from 'mdast'
import {defineBlock} from './registry.ts'

const tocFields = {ordered: fields.flag, depth: fields.number(1, 6)}

export function defineToc(run: Run): void {
  defineBlock(run, 'toc', ({metadata, site}) => {
    const {ordered = false, depth = 6} = readMetadata(run, metadata, tocFields, site)
    const sections = sectionsOf(run)
    const list = tocList(run, ordered, depth, site)
    if (list.children.length === 0) return []
    const labelled = sections.some(({number}) => number !== undefined)
    return [{type: 'snekContents', of: 'section', labelled, children: [list]}]
  })
}

/** `depth` counts levels of the list, whichever heading level it starts with. */
function tocList(run: Run, ordered: boolean, depth: number, site: Site): List {
  const newList = (): List => ({type: 'list', ordered, spread: false, children: []})
  const top = newList()
  const listed = new Map<Section | undefined, {item: ListItem; level: number}>()
  const abstracts = abstractsOf(run)

  for (const section of sectionsOf(run)) {
    top.children.push(...(abstracts.get(section.heading) ?? []))
    const parent = listed.get(section.parent)
    const level = (parent?.level ?? 0) + 1
    if (section.hidden || level > depth || (section.parent && !parent)) continue

    const content = copyWithinLimit(run, section.heading.children, section.site.source, site)
    if (!content) break
    const item = entry(section.id, withoutPictures(content))
    // A part is no level: `depth=1` still lists the chapters in it.
    listed.set(section, {item, level: section.heading.role === 'part' ? level - 1 : level})
    if (parent?.item.children.length === 1) parent.item.children.push(newList())
    const nested = parent?.item.children[1]
    const list = nested?.type === 'list' ? nested : top
    list.children.push(item)
  }

  return top
}

function entry(id: string, content: PhrasingContent[]): ListItem {
  return {
    type: 'listItem',
    spread: false,
    children: [{type: 'paragraph', children: [linkTo(id, content)]}]
  }
}

/** A book's abstracts are listed as its chapters are. Gives their entries by the next heading. */
function abstractsOf(run: Run): Map<Heading, ListItem[]> {
  const byHeading = new Map<Heading, ListItem[]>()
  if (run.settings.get('style.class') !== 'book') return byHeading
  let entries: ListItem[] = []
  const blocks = run.tree.children.flatMap((node): RootContent[] =>
    node.type === 'snekGroup' ? node.children : [node]
  )
  for (const block of blocks) {
    if (block.type === 'snekAbstract') {
      block.id ??= idsOf(run).unique('abstract')
      entries.push(entry(block.id, [text(plainText(block.children[0]))]))
    } else if (block.type === 'heading') {
      byHeading.set(block, entries)
      // Later ones belong to their chapters.
      if (block.number !== undefined) break
      entries = []
    }
  }
  return byHeading
}
