// Markdown that stands in an attribute or in metadata.
import {defineState, lineOfSnippet, parseSnippet, type Run, type Site} from '@snekdown/core'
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
  parseBlocksLater(run, line, site, (blocks) => take(lineOfSnippet(run, blocks) ?? [text(line)]))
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
    const [tree] = parseSnippet(run, typed, site)
    take(tree.children)
  }
}
