import type {SnekDescriptionList} from '@snekdown/model'
import type {Element} from 'hast'
import type {BlockContent, List, ListItem, RootContent} from 'mdast'
import {asBlocks, asText} from './flow.ts'
import type {Reader} from './reader.ts'
import {styleOf} from './styles.ts'

/** By the attribute `type`, or by `list-style-type`. */
const numberings = new Map<unknown, List['numbering']>([
  ...(['a', 'A', 'i', 'I'] as const).map((type) => [type, type] as const),
  ['lower-alpha', 'a'],
  ['lower-latin', 'a'],
  ['upper-alpha', 'A'],
  ['upper-latin', 'A'],
  ['lower-roman', 'i'],
  ['upper-roman', 'I']
])

export function list(element: Element, reader: Reader): RootContent[] {
  const {tagName, properties} = element
  const children = itemsOf(element, reader).map(
    ({blocks}): ListItem => ({type: 'listItem', spread: false, children: blocks})
  )
  if (children.length === 0) return []
  if (tagName !== 'ol') return [{type: 'list', ordered: false, children}]
  const start = Number.isInteger(properties.start) ? Math.max(0, Number(properties.start)) : 1
  const numbering = numberings.get(styleOf(properties).get('list-style-type') ?? properties.type)
  return [{type: 'list', ordered: true, start, numbering, children}]
}

export function descriptionList(element: Element, reader: Reader): RootContent[] {
  // A term and its descriptions may be grouped in a `div`.
  const ungrouped = element.children.flatMap((child) =>
    child.type === 'element' && child.tagName === 'div' ? child.children : child
  )
  const children: SnekDescriptionList['children'] = itemsOf(
    {...element, children: ungrouped},
    reader
  ).map(({tagName, blocks}) =>
    tagName === 'dt'
      ? {type: 'snekDescriptionTerm', children: asText(blocks)}
      : {type: 'snekDescription', children: blocks}
  )
  return children.length > 0 ? [{type: 'snekDescriptionList', spread: false, children}] : []
}

/** What stands between two items, such as a nested list, belongs to the first. */
function itemsOf({children}: Element, reader: Reader): {tagName: string; blocks: BlockContent[]}[] {
  const items = [{tagName: '', nodes: [] as RootContent[]}]
  for (const child of children) {
    if (child.type === 'element' && /^(?:li|dt|dd)$/.test(child.tagName)) {
      items.push({tagName: child.tagName, nodes: []})
    }
    items.at(-1)?.nodes.push(...reader.read([child]))
  }
  return items
    .map(({tagName, nodes}) => ({tagName, blocks: asBlocks(nodes, reader.inText)}))
    .filter(({tagName, blocks}) => tagName || blocks.length > 0)
}
