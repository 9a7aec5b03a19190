import type {Site} from '@snekdown/core'
import type {SnekCallout} from '@snekdown/model'
import type {BlockContent, Blockquote} from 'mdast'

export const variants = ['note', 'tip', 'important', 'warning', 'caution'] as const

/** The callout for a quote whose first line is just `[!NOTE]` or another alert's name. */
export function alertOf(quote: Blockquote, {source}: Site): SnekCallout | undefined {
  const [first, ...rest] = quote.children
  if (first?.type !== 'paragraph' || quote.metadata || quote.data?.hName) return undefined
  const [start, ...inline] = first.children
  if (start?.type !== 'text') return undefined
  const [marker = '', name, lineEnd] = /^\[!(\w+)\](\r?\n|\r|$)/.exec(start.value) ?? []
  const variant = variants.find((known) => known === name?.toLowerCase())
  const isEscaped = source.text[start.position?.start.offset ?? -1] === '\\'
  if (!variant || isEscaped) return undefined

  if (!lineEnd && inline.length > 0 && inline.shift()?.type !== 'break') return undefined
  const value = start.value.slice(marker.length)
  const children = value ? [{...start, value}, ...inline] : inline
  const blocks = children.length > 0 ? [{...first, children}, ...rest] : rest
  return {
    type: 'snekCallout',
    variant,
    children: [{type: 'snekCaption', children: []}, ...(blocks as BlockContent[])],
    position: quote.position
  }
}
