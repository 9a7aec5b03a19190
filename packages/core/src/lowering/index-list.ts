import {linkTo, type SnekIndex, type SnekIndexTerm, text} from '@snekdown/model'
import type {List, ListItem, PhrasingContent} from 'mdast'
import {addProperties} from './elements.ts'
import type {Lowerings} from './lower.ts'

/** For formats without pages: a nested list, whose links are named after their sections. */
export const indexAsList = {
  snekIndexMark: ({id}) => (id ? [{type: 'snekTarget', id}] : []),
  snekIndex: (index) => [addProperties(listOf(index), {className: ['snek-index']})]
} satisfies Lowerings

function listOf({children}: SnekIndex): List {
  const top: List = {type: 'list', spread: false, children: []}
  let subs: List | undefined

  for (const line of children) {
    if (line.isSub && !subs) {
      subs = {type: 'list', spread: false, children: []}
      top.children.at(-1)?.children.push(subs)
    }
    if (!line.isSub) subs = undefined
    const list = subs ?? top
    list.children.push(itemOf(line))
  }
  return top
}

function itemOf({term, places, see}: SnekIndexTerm): ListItem {
  // One link for each section, to its first mark.
  const ids = new Map<string, string>()
  for (const {id, label} of places) if (!ids.has(label)) ids.set(label, id)

  const parts: PhrasingContent[] = Array.from(ids, ([label, id]) => linkTo(id, [text(label)]))
  if (see) parts.push({type: 'emphasis', children: [text(see)]})
  const children = [text(term), ...parts.flatMap((part) => [text(', '), part])]
  return {type: 'listItem', spread: false, children: [{type: 'paragraph', children}]}
}
