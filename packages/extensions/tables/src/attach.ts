// Joins tables with their keys, early enough that captions and notes are ordinary content.
import {assetsOf, type Place, type Run, type Site, type Visitors, walkBlocks} from '@snekdown/core'
import type {Metadata} from '@snekdown/metadata/toolkit'
import {loneImage, type SnekNotes, text} from '@snekdown/model'
import {CaptionParser, typedAt} from '@snekdown/placeholders/toolkit'
import type {BlockContent, Paragraph, Parents, RootContent, Table} from 'mdast'
import {readKeyedHtml} from './html.ts'
import type {SnekNotedImage, SnekTableBlock, SnekTableCaption} from './nodes.ts'
import {rules} from './rules.ts'

const keysAtStart = /^\[(?:id|caption|head|align|widths|digits|notes) ?=|^\[merge[\] ]/i

export function tableBlock(
  metadata: Metadata | undefined,
  content: BlockContent[]
): SnekTableBlock {
  return {
    type: 'snekTableBlock',
    metadata,
    children: [{type: 'snekCaption', children: []}, ...content, {type: 'snekNotes', children: []}]
  }
}

export function attachKeys(run: Run): void {
  const parser = new CaptionParser(run)
  const withHtml = new Set<Parents>()
  const lines: [SnekTableCaption, Place][] = []
  const visitors: Visitors = {
    ...parser.definitions,
    snekTableCaption(line, place) {
      lines.push([line, place])
      if (place.parent.children[place.index + 1]?.type === 'html') withHtml.add(place.parent)
    },
    table: checkTable,
    paragraph: notedImage
  }

  walkBlocks(run, [visitors])
  for (const {tree, source} of assetsOf(run).templates) walkBlocks(run, [visitors], [tree, source])
  const sites = new Map(lines)
  for (const parent of withHtml) {
    for (const holder of readKeyedHtml(run, parent, sites, parser)) withHtml.add(holder)
  }
  const parents = new Set([...lines.map(([, place]) => place.parent), ...withHtml])
  for (const parent of parents) joinLines(parent)
  parser.parse()

  function joinLines(parent: {children: RootContent[]}): void {
    let taken: RootContent | undefined
    parent.children = parent.children.flatMap((line, index, siblings) => {
      const site = line.type === 'snekTableCaption' && sites.get(line)
      if (!site) return line === taken ? [] : line
      const below = siblings[index + 1]
      const block = blockOf(below)
      const made = block ? withKeys(block, line, site) : detached(line, below, site)
      if (block) taken = below
      run.origins.set(made, site.source)
      return made
    })
  }

  function withKeys(block: SnekTableBlock, line: SnekTableCaption, site: Site): SnekTableBlock {
    const pairs = [block, line].flatMap(({metadata}) => metadata?.pairs ?? [])
    const keyed = {...block, metadata: {raw: line.value, pairs}, position: line.position}
    return readCaptions(parser, keyed, site)
  }

  function detached(line: SnekTableCaption, below: RootContent | undefined, site: Site): Paragraph {
    const reason =
      below?.type === 'html'
        ? 'The table below stays raw HTML, and takes no keys. It needs `</table>`, and no script'
        : 'These brackets are not followed by a table. Check its first two rows'
    run.report(rules['caption-detached'], reason, site)
    return {type: 'paragraph', children: [text(line.value)], position: line.position}
  }

  function checkTable(table: Table, place: Place): SnekTableBlock[] | undefined {
    // An imported table stands where its import did, and has that one's brackets.
    const {data, position} = table
    if (data?.snekCaption) {
      return [readCaptions(parser, {...tableBlock(data.snekCaption, [table]), position}, place)]
    }
    const above = place.parent.children[place.index - 1]
    const site = {source: place.source, position: above?.position}
    if (above?.type === 'paragraph' && looksLikeKeys(typedAt(site))) {
      const gap = (position?.start.line ?? 0) - (above.position?.end.line ?? 0)
      const reason =
        gap > 1
          ? 'A blank line parts this caption from its table. Remove that line. Prettier adds it, unless it has the plugin `remark-snekdown/prettier`'
          : 'To caption the table below, put valid brackets on the line directly above it'
      run.report(rules['caption-detached'], reason, site)
    }
    return undefined
  }

  function notedImage(paragraph: Paragraph, {source}: Site): SnekNotedImage[] | undefined {
    const image = loneImage(paragraph)
    const all = image?.metadata
    const pairs = all?.pairs.filter(({key}) => key === 'notes') ?? []
    if (!image || !all || pairs.length === 0) return undefined
    image.metadata = {...all, pairs: all.pairs.filter(({key}) => key !== 'notes')}
    const {position} = paragraph
    const metadata = {...all, pairs}
    const notes: SnekNotes = {type: 'snekNotes', children: []}
    parser.fill(notes, 'notes', metadata, {source, position})
    return [{type: 'snekNotedImage', metadata, children: [paragraph, notes], position}]
  }
}

/** The same for `[[begin:table]]`, whose nodes are made later. */
export function withCaptions(run: Run): void {
  const parser = new CaptionParser(run)
  const isUnread = ({children}: SnekTableBlock): boolean =>
    [children[0], children.at(-1) as SnekNotes].every((part) => part.children.length === 0)
  walkBlocks(run, [
    {
      ...parser.definitions,
      snekTableBlock(block, site) {
        if (isUnread(block)) readCaptions(parser, block, site)
      }
    }
  ])
  parser.parse()
}

function readCaptions(parser: CaptionParser, block: SnekTableBlock, site: Site): SnekTableBlock {
  const {children, metadata} = block
  parser.fill(children[0], 'caption', metadata, site)
  parser.fill(children.at(-1) as SnekNotes, 'notes', metadata, site)
  return block
}

/** In MDX, a `<table>` is an element, which takes a caption as any content does. */
function blockOf(node: RootContent | undefined): SnekTableBlock | undefined {
  if (node?.type === 'snekTableBlock') return node
  const isTable = node?.type === 'table' || (node && 'name' in node && node.name === 'table')
  return isTable ? tableBlock(undefined, [node as BlockContent]) : undefined
}

/** Whether a paragraph starts as a caption does, so that a table under it gets a warning. */
export function isDetachedCaption(block: RootContent): boolean {
  const first = block.type === 'paragraph' ? block.children[0] : undefined
  return first?.type === 'text' && keysAtStart.test(first.value)
}

function looksLikeKeys(typed: string): boolean {
  return keysAtStart.test(typed) && /^.*\]$/.test(typed)
}
