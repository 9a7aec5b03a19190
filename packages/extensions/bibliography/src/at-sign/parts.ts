// The steps from `@key` to a citation that Pandoc's dialect shares.
import {plainText, text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import type {SnekCitationGroup, SnekCitationItem} from '../nodes.ts'
import {citationItem} from './item.ts'
import type {SnekAtKey} from './nodes.ts'

/** One key in brackets, with the text around it as far as a semicolon. */
export interface CitationPart {
  prefix: PhrasingContent[]
  key: SnekAtKey
  suffix: PhrasingContent[]
  /** Whether it is written `-@key`, which hides the author or the label. */
  isBare: boolean
}

/** A key outside brackets names the authors in the sentence, unless a `-` stands `before` it. */
export function narrativeCitation(
  node: SnekAtKey,
  before: PhrasingContent | undefined
): SnekCitationGroup {
  const {key, children, position} = node
  const value = plainText(keyAsText(node))
  const isBare = takeDash(before)
  const item = {...citationItem(key, [], withComma(children)), narrative: !isBare, author: !isBare}
  return {type: 'snekCitationGroup', value, children: [{...item, inText: true}], position}
}

export function itemOf({prefix, key, suffix, isBare}: CitationPart): SnekCitationItem {
  const item = citationItem(key.key, prefix, [...withComma(key.children), ...suffix])
  return {...item, author: !isBare, position: key.position}
}

/** A key that cites nothing, or `shown` in its place, with the brackets that follow it. */
export function keyAsText(
  {value, children, position}: SnekAtKey,
  shown: PhrasingContent = text(value, position)
): PhrasingContent[] {
  return children.length > 0 ? [shown, text(' ['), ...children, text(']')] : [shown]
}

/** Take the `-` of `-@key` off the text before the key. */
export function takeDash(before: PhrasingContent | undefined): boolean {
  if (before?.type !== 'text' || !/(?:^|[\s([])-$/.test(before.value)) return false
  before.value = before.value.slice(0, -1)
  return true
}

function withComma([first, ...rest]: PhrasingContent[]): PhrasingContent[] {
  if (first?.type === 'text') return [text(`, ${first.value}`), ...rest]
  return first ? [text(', '), first, ...rest] : []
}

/** Split a citation at its semicolons. Returns nothing if a part has no key. */
export function partsOf(children: PhrasingContent[]): CitationPart[] | undefined {
  const groups: PhrasingContent[][] = [[]]
  let hasKey = false
  for (const node of children) {
    const cut = hasKey && node.type === 'text' ? node.value.indexOf(';') : -1
    if (cut < 0 || node.type !== 'text') groups.at(-1)?.push(node)
    else {
      groups.at(-1)?.push(text(node.value.slice(0, cut)))
      groups.push([text(node.value.slice(cut + 1))])
      hasKey = false
    }
    hasKey ||= node.type === 'snekAtKey'
  }
  if (!hasKey) return undefined

  return groups.map((nodes) => {
    const at = nodes.findIndex(({type}) => type === 'snekAtKey')
    const [prefix, key, suffix] = [nodes.slice(0, at), nodes[at] as SnekAtKey, nodes.slice(at + 1)]
    return {prefix, key, suffix, isBare: takeDash(prefix.at(-1))}
  })
}
