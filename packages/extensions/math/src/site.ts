import {type Site, siteAt, splitLines} from '@snekdown/core'
import type {SnekInlineMath, SnekMath} from './nodes.ts'

/** Where the character at `offset` in a formula's `value` stands. */
export function siteIn(node: SnekMath | SnekInlineMath, offset: number, site: Site): Site {
  const start = site.position?.start
  if (!start) return site
  const index = splitLines(node.value.slice(0, offset)).length - 1
  const column = offset - (node.value.lastIndexOf('\n', offset - 1) + 1)
  if (node.type === 'snekInlineMath' && index === 0) {
    return siteAt(site.source, start.line, start.column + '$$'.length + column)
  }

  // The prefixes of quotes and list items are not part of the value.
  const below = index + Number(node.type === 'snekMath')
  const typed = splitLines(site.source.text.slice(start.offset, site.position?.end.offset))[below]
  const prefix = typed?.indexOf(splitLines(node.value)[index] ?? '') ?? 0
  return siteAt(site.source, start.line + below, Math.max(0, prefix) + column + 1)
}
