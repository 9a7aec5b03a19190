import {
  assetsOf,
  type Place,
  type Run,
  type Site,
  type Task,
  type Visitors,
  walkBlocks
} from '@snekdown/core'
import {text} from '@snekdown/model'
import {CaptionParser, typedAt} from '@snekdown/placeholders/toolkit'
import type {Code, RootContent, Table} from 'mdast'
import type {SnekCaptioned, SnekTableCaption} from './nodes.ts'
import {rules} from './rules.ts'

/**
 * Join tables and listings with their captions. This is done before templates are filled in and
 * terms are collected, so that a caption is ordinary content to every later phase.
 */
export function* attachCaptions(run: Run): Task {
  const parser = new CaptionParser(run)
  const visitors: Visitors = {
    definition: (node, place) => parser.define(node, place),
    footnoteDefinition: (node, place) => parser.define(node, place),
    snekTableCaption: removeLine,
    table: captionTable,
    code: captionListing
  }

  walkBlocks(run, [visitors])
  for (const {tree, source} of assetsOf(run).templates) {
    walkBlocks(run, [visitors], [tree, source])
  }
  yield* parser.parse()

  function removeLine(node: SnekTableCaption, place: Place): RootContent[] {
    if (place.parent.children[place.index + 1]?.type === 'table') return []
    const reason = 'These brackets are not followed by a table. Check its first two rows'
    run.report(rules['caption-detached'], reason, place)
    return [{type: 'paragraph', children: [text(node.value)], position: node.position}]
  }

  function captionTable(table: Table, {parent, index, source}: Place): SnekCaptioned[] | undefined {
    // An imported table stands where its import did, and has that one's brackets.
    const imported = table.data?.snekCaption
    const own = {source, position: table.position}
    if (imported) return [captioned(table, imported, own)]

    const above = parent.children[index - 1]
    const site = {source, position: above?.position}
    if (above?.type === 'paragraph' && looksLikeCaption(site)) {
      const gap = (table.position?.start.line ?? 0) - (above.position?.end.line ?? 0)
      const reason =
        gap > 1
          ? 'A blank line parts this caption from its table. Remove that line. Prettier adds it, unless it has the plugin `remark-snekdown/prettier`'
          : 'To caption the table below, put valid brackets on the line directly above it'
      run.report(rules['caption-detached'], reason, site)
    }
    if (above?.type !== 'snekTableCaption') return undefined
    return [captioned(table, above.metadata, site)]
  }

  function captioned(table: Table, metadata: SnekCaptioned['metadata'], site: Site): SnekCaptioned {
    const value = metadata?.pairs.findLast(({key}) => key === 'caption')?.value
    const caption = parser.caption('caption', typeof value === 'string' ? value : undefined, site)
    return {type: 'snekCaptioned', metadata, position: site.position, children: [caption, table]}
  }

  function captionListing(code: Code, place: Place): SnekCaptioned[] | undefined {
    const listing = code.data?.snekListing
    if (!listing) return undefined
    const caption = parser.caption('caption', listing.caption, place)
    return [{type: 'snekCaptioned', position: code.position, children: [caption, code]}]
  }
}

/** Whether a paragraph starts as a caption does, so that a table under it gets a warning. */
export function isDetachedCaption(block: RootContent): boolean {
  const first = block.type === 'paragraph' ? block.children[0] : undefined
  return first?.type === 'text' && /^\[(?:id|caption) ?=/i.test(first.value)
}

function looksLikeCaption(site: Site): boolean {
  return /^\[(?:id|caption) ?=.*\]$/i.test(typedAt(site))
}
