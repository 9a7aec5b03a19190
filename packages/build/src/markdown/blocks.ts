import {plainText, text} from '@snekdown/core'
import type {
  BlockContent,
  Blockquote,
  DefinitionContent,
  List,
  ListItem,
  Paragraph,
  PhrasingContent,
  RootContent,
  Table
} from 'mdast'
import {hasClass, html} from './html.ts'
import {portableInlines} from './inline.ts'
import type {Links} from './links.ts'
import {texOf} from './tex.ts'

type Block = BlockContent | DefinitionContent

const centredClasses = ['snek-center', 'snek-figure', 'snek-titlepage']

/** Resolved blocks as ones that GFM has. */
export function portableBlocks(nodes: readonly RootContent[], links: Links): Block[] {
  return nodes.flatMap((node, index) => {
    const converted = convert(node, links)
    const blocks = node.type === 'heading' ? converted : anchored(converted, links.anchorFor(node))
    // mdtk has made sections of its rules.
    if (isSection(node) && isSection(nodes[index - 1])) return [{type: 'thematicBreak'}, ...blocks]
    if (!centredClasses.some((name) => hasClass(node, name))) return blocks
    return [html('<div align="center">'), ...blocks, html('</div>')]
  })
}

function isSection(node: RootContent | undefined): boolean {
  return node?.data?.hName === 'section' && !hasClass(node, 'snek-titlepage')
}

function convert(node: RootContent, links: Links): Block[] {
  switch (node.type) {
    case 'paragraph':
      return textBlock(node, links)
    case 'blockquote':
      return container(node, links)
    case 'heading':
      return [{...node, children: portableInlines(node.children, links)}]
    case 'list':
      return list(node, links)
    case 'table':
      return [table(node, links)]
    case 'footnoteDefinition':
      return [{...links.labelled(node), children: portableBlocks(node.children, links)}]
    case 'code':
    case 'html':
    case 'thematicBreak':
      return [{...node}]
    default:
      // Front matter and link definitions have done their work.
      return []
  }
}

function textBlock(node: Paragraph, links: Links): Block[] {
  const [first, ...rest] = node.children
  if (node.data?.hName === 'math') return [{type: 'code', lang: 'math', value: texOf(node, false)}]
  if (first && hasClass(node, 'snek-equation')) {
    const number = rest.length > 0 ? ` \\qquad ${plainText(rest)}` : ''
    return [{type: 'code', lang: 'math', value: texOf(first, false) + number}]
  }
  if (first && node.data?.hName === 'figure') {
    return [[first], rest].flatMap((part) => paragraph(portableInlines(part, links)))
  }

  const children = portableInlines(node.children, links)
  return hasClass(node, 'snek-title')
    ? [{type: 'heading', depth: 1, children}]
    : paragraph(children)
}

function container(node: Blockquote, links: Links): Block[] {
  if (node.data?.hName === 'dl') return [termList(node, links)]
  const children = portableBlocks(node.children, links)
  if (!node.data?.hName) return [{type: 'blockquote', children}]

  const [quote, source] = children
  if (!hasClass(node, 'snek-quote') || quote?.type !== 'blockquote') return children
  if (source?.type === 'paragraph')
    quote.children.push(...paragraph([text('— '), ...source.children]))
  return [quote]
}

function termList({children}: Blockquote, links: Links): List {
  const items: PhrasingContent[][] = []
  for (const part of children) {
    if (part.type !== 'paragraph') continue
    const content = portableInlines(part.children, links)
    if (part.data?.hName === 'dd') items.at(-1)?.push(text(' – '), ...content)
    else items.push([...links.anchorFor(part), {type: 'strong', children: content}])
  }
  const item = (content: PhrasingContent[]): ListItem => ({
    type: 'listItem',
    spread: false,
    children: paragraph(content)
  })
  return {type: 'list', spread: false, children: items.map(item)}
}

function list(node: List, links: Links): Block[] {
  const children = node.children.map((item) => ({
    ...item,
    children: anchored(portableBlocks(item.children, links), links.anchorFor(item))
  }))
  // These entries bring their own labels.
  if (hasClass(node, 'snek-bib-csl')) return children.flatMap((item) => item.children)
  return [{...node, children}]
}

function table(node: Table, links: Links): Table {
  const columns = node.children[0]?.children.length
  const children = node.children.map((row) => ({
    ...row,
    children: row.children
      .slice(0, columns)
      .map((cell) => ({...cell, children: portableInlines(cell.children, links)}))
  }))
  return {...node, children}
}

function anchored(blocks: Block[], anchors: PhrasingContent[]): Block[] {
  const [first, ...rest] = blocks
  if (anchors.length === 0) return blocks
  if (first?.type !== 'paragraph') return [...paragraph(anchors), ...blocks]
  return [...paragraph([...anchors, ...first.children]), ...rest]
}

function paragraph(children: PhrasingContent[]): Paragraph[] {
  // What followed a break may have been left out, and at the end it would show as a backslash.
  while (children.at(-1)?.type === 'break') children.pop()
  const [first, second] = children
  // A tag alone on the first line would make raw HTML of the text below it.
  if (first?.type === 'html' && !first.value.includes('\n') && second?.type === 'text') {
    second.value = second.value.replace(/^[ \t]*[\r\n]+/, ' ')
  }
  return children.length > 0 ? [{type: 'paragraph', children}] : []
}
