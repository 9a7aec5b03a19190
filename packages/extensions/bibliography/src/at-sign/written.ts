// Citations that an earlier plugin has written into the tree as text, which rehype-citation reads too.
import {defineState, eachProse, type Place, type Run} from '@snekdown/core'
import {isLink, text} from '@snekdown/model'
import {typedAt} from '@snekdown/placeholders/toolkit'
import {type Match, Scan} from '@snekdown/syntax-kit'
import type {PhrasingContent, RootContent, Text} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {readGroup} from './syntax/group.ts'
import {mayPrecedeKey, readKey} from './syntax/key.ts'

const noLabel = (): boolean => false

/** The text that is neither code nor data. */
const proseOf = defineState((run) => {
  const prose = new Set<Text | undefined>()
  eachProse(run, (stretches) => {
    for (const {node} of stretches) prose.add(node)
  })
  return prose
})

export function readWritten(run: Run, written: Text, place: Place): PhrasingContent[] | undefined {
  const {value, position} = written
  // Without the source, what was typed cannot be told from what was written.
  if (!value.includes('@') || (position && !place.source.text)) return undefined
  if (place.ancestors.some(isLink)) return undefined
  // A key that was typed and is still text has been escaped.
  const typed = decodeString(position ? typedAt(place) : typedAround(place))
  const nodes = nodesOf(value)
  return nodes.some(({type}) => type !== 'text') && proseOf(run).has(written) ? nodes : undefined

  function nodesOf(part: string, isInBrackets = false): PhrasingContent[] {
    const scan = new Scan(part)
    const found: PhrasingContent[] = []
    let from = 0
    for (const {index} of part.matchAll(isInBrackets ? /@/g : /[@[]/g)) {
      const match = index < from ? undefined : matchAt(scan, index)
      if (!match) continue
      const {node, end, inner} = match
      const children = inner ? nodesOf(part.slice(...inner), true) : []
      if (node.type === 'snekAtGroup' && children.every(({type}) => type === 'text')) continue
      if (index > from) found.push(text(part.slice(from, index), position))
      found.push(Object.assign(node, {children, position}))
      from = end
    }
    return from < part.length ? [...found, text(part.slice(from), position)] : found
  }

  function matchAt(scan: Scan, index: number): Match | undefined {
    if (scan.text[index] === '[') return readGroup(scan, index, noLabel)
    if (index > 0 && !mayPrecedeKey(scan.text.charCodeAt(index - 1))) return undefined
    const match = readKey(scan, index, noLabel)
    return match?.node.type === 'snekAtKey' && !typed.includes(match.node.value) ? match : undefined
  }
}

/** For a node without a position: the source between the nearest nodes that have one. */
function typedAround({source, parent, index}: Place): string {
  const siblings: readonly RootContent[] = parent.children
  const before = siblings.findLast(({position}, at) => at < index && position)
  const after = siblings.find(({position}, at) => at > index && position)
  return source.text.slice(
    (before?.position?.end ?? parent.position?.start)?.offset,
    (after?.position?.start ?? parent.position?.end)?.offset
  )
}
