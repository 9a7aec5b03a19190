// Citations that an earlier plugin has written into the tree as text, which rehype-citation reads too.
import type {Place} from '@snekdown/core'
import {text} from '@snekdown/model'
import {typedAt} from '@snekdown/placeholders/toolkit'
import {type Match, Scan} from '@snekdown/syntax-kit'
import type {PhrasingContent, Text} from 'mdast'
import {readGroup} from './syntax/group.ts'
import {mayPrecedeKey, readKey} from './syntax/key.ts'

const noLabel = (): boolean => false

export function readWritten({value, position}: Text, place: Place): PhrasingContent[] | undefined {
  // Without the source, what was typed cannot be told from what was written.
  if (!value.includes('@') || (position && !place.source.text)) return undefined
  // A key that was typed and is still text has been escaped, or stands in code.
  const typed = position ? typedAt(place) : place.source.text
  const isTyped = (key: string): boolean =>
    ['@', '&#64;', '&#x40;', '&commat;'].some((sign) => typed.includes(sign + key.slice(1)))
  const nodes = nodesOf(value)
  return nodes.some(({type}) => type !== 'text') ? nodes : undefined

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
    return match?.node.type === 'snekAtKey' && !isTyped(match.node.value) ? match : undefined
  }
}
