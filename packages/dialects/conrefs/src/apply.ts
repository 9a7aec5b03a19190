import {
  addProperties,
  type Extension,
  idsOf,
  inlineElement,
  type Run,
  type Site
} from '@snekdown/core'
import {holdsBlocks} from '@snekdown/dialect-shared'
import {eachNode, isParent, setChildren, text} from '@snekdown/model'
import type {Parents, PhrasingContent, RootContent} from 'mdast'
import {parseAttributes} from './attributes.ts'
import {attributeSyntax, type ConrefAttributes} from './syntax.ts'

/** Puts the attributes that were kept on a `<span>`, or on the block above them. */
export const keptAttributes: Extension = {
  name: 'conref-attributes',
  ...attributeSyntax,
  transform: (run) => ({
    collect: () =>
      eachNode(run.tree, (node) => {
        if (!isParent(node) || !node.children.some(isAttributes)) return
        setChildren(node, (holdsBlocks(node) ? onBlocks : onSpans)(node, run))
      })
  })
}

function isAttributes(node: RootContent): node is ConrefAttributes {
  return node.type === 'conrefAttributes'
}

function onBlocks(parent: Parents, run: Run): RootContent[] {
  const blocks: RootContent[] = []
  for (const node of parent.children as RootContent[]) {
    const above = blocks.at(-1)
    if (!isAttributes(node)) blocks.push(node)
    else if (above) apply(node, above, run)
    else blocks.push({type: 'paragraph', children: [text(node.value)]})
  }
  return blocks
}

function onSpans(parent: Parents, run: Run): RootContent[] {
  const nodes: RootContent[] = []
  const brackets: number[] = []
  let opener: number | undefined

  for (const node of (parent.children as RootContent[]).flatMap(splitAtBrackets)) {
    const last = nodes.at(-1)
    if (!isAttributes(node)) {
      const value = node.type === 'text' ? node.value : ''
      opener = value === ']' ? brackets.pop() : undefined
      if (value === '[') brackets.push(nodes.length)
      nodes.push(node)
    } else if (opener !== undefined) {
      const content = nodes.splice(opener).slice(1, -1) as PhrasingContent[]
      nodes.push(apply(node, inlineElement('span', {}, content), run))
      opener = undefined
    } else if (last?.type === 'linkReference') apply(node, last, run)
    else nodes.push(text(node.value))
  }
  return nodes
}

function splitAtBrackets(node: RootContent): RootContent[] {
  if (node.type !== 'text') return [node]
  return node.value.split(/([[\]])/).flatMap((part) => (part ? [text(part)] : []))
}

function apply(attributes: ConrefAttributes, node: RootContent, run: Run): RootContent {
  const site: Site = {source: run.entry, position: attributes.position}
  for (const {name, value} of parseAttributes(attributes.value.slice(2, -1))) {
    if (name === 'id') addProperties(node, {id: idsOf(run).claim(value, site)})
    else if (name === 'class') addProperties(node, {className: value.split(/\s+/)})
    // A host that allows no raw HTML must not get scripts or links this way.
    else if (/^(?!on|href$|src)[a-z][\w-]*$/i.test(name)) addProperties(node, {[name]: value})
  }
  return node
}
