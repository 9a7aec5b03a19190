// Markdown that stands in an attribute or in metadata.
import {defineState, originalSite, type Run, type Site} from '@snekdown/core'
import {type SnekCaption, text} from '@snekdown/model'
import type {PhrasingContent, RootContent} from 'mdast'

interface Snippet {
  typed: string
  site: Site
  take: (blocks: RootContent[]) => void
}

const waiting = defineState((): Snippet[] => [])

/** `take` is called by the next `parseSnippets`. */
export function parseBlocksLater(run: Run, typed: string, site: Site, take: Snippet['take']): void {
  waiting(run).push({typed, site: {source: site.source, position: site.position}, take})
}

/** As `parseBlocksLater`, for one line. What would be a list or a heading, such as `1. Aim`, is text. */
export function parseTextLater(
  run: Run,
  typed: string,
  site: Site,
  take: (nodes: PhrasingContent[]) => void
): void {
  const line = typed.replace(/\s*\n\s*/g, ' ').trim()
  if (!/[*_`$@[\\<&^~{]/.test(line)) {
    take(line ? [text(line)] : [])
    return
  }
  parseBlocksLater(run, line, site, ([only]) => {
    const source = only && run.origins.get(only)
    const nodes = only?.type === 'paragraph' ? only.children : [text(line)]
    for (const node of nodes) if (source) run.origins.set(node, source)
    take(nodes)
  })
}

export function captionFrom(run: Run, typed: string | undefined, site: Site): SnekCaption {
  const caption: SnekCaption = {type: 'snekCaption', children: []}
  parseTextLater(run, typed ?? '', site, (nodes) => {
    caption.children = nodes
  })
  return caption
}

export function parseSnippets(run: Run): void {
  for (const {typed, site, take} of waiting(run).splice(0)) {
    const {path, importedAt} = originalSite(site).source
    const source = {path, importedAt, text: typed, trace: () => site}
    const blocks = run.parse(source).children
    for (const node of blocks) run.origins.set(node, source)
    take(blocks)
  }
}
