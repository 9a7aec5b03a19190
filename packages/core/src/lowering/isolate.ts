import {codeTagAt} from '@snekdown/syntax-kit'
import type {ListItem, Paragraph, RootContent} from 'mdast'
import {addProperties, inlineElement} from './elements.ts'

// In right-to-left text, `--force` would show as `force--`, and an English entry would start with
// its full stop. These are attributes, since hosts lack our stylesheet and EPUB forbids such CSS.

const ownDirection = new Set(['snek-cite', 'snek-term', 'snek-gls-long'])

/** Gives a lowered node its own direction of writing, if its text need not be the document's. */
export function isolate(node: RootContent): RootContent {
  const {hName, hProperties} = node.data ?? {}
  const classes = [hProperties?.className ?? []].flat().map(String)
  if (hProperties?.dir) return node

  if (node.type === 'code') return addProperties({...node}, {dir: 'ltr', style: 'display:block'})
  if (node.type === 'inlineCode' || hName === 'math') return addProperties({...node}, {dir: 'ltr'})
  if (node.type === 'html' && codeTagAt(node.value) > 0 && !/^[^>]*\sdir\s*=/i.test(node.value)) {
    return {...node, value: node.value.replace(/^<\w+/, '$& dir="ltr"')}
  }
  if (node.type === 'list' && classes.includes('snek-bib')) {
    return {...node, children: node.children.map(isolateEntry)}
  }
  if (node.type === 'paragraph' && (hName === 'dt' || hName === 'dd')) return isolateText(node)
  const isForeign = classes.some((name) => ownDirection.has(name))
  return isForeign ? addProperties({...node}, {dir: 'auto'}) : node
}

function isolateEntry(item: ListItem): ListItem {
  const children = item.children.map((part) =>
    part.type === 'paragraph' ? isolateText(part) : part
  )
  return {...item, children}
}

/** The block itself stays on the document's side, with its number. */
function isolateText(block: Paragraph): Paragraph {
  return {...block, children: [inlineElement('span', {dir: 'auto'}, block.children)]}
}
