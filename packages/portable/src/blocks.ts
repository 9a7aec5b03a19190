import {authorDetails} from '@snekdown/core'
import {gridOf, isParent, type SnekTitlePage, text} from '@snekdown/model'
import type {
  BlockContent,
  DefinitionContent,
  List,
  ListItem,
  Paragraph,
  PhrasingContent,
  RootContent,
  Table,
  TableRow
} from 'mdast'
import {numberedTex} from './equation.ts'
import {html} from './html.ts'
import {portableInlines} from './inline.ts'
import type {Links} from './links.ts'

type Block = BlockContent | DefinitionContent

/** Resolved blocks as ones that GFM has. */
export function portableBlocks(nodes: readonly RootContent[], links: Links): Block[] {
  return nodes.flatMap((node, index) => {
    const converted = convert(node, links)
    const blocks = node.type === 'heading' ? converted : anchored(converted, links.anchorFor(node))
    // mdtk has made sections of its rules.
    const follows = [node, nodes[index - 1]].every((each) => each?.data?.hName === 'section')
    if (follows) return [{type: 'thematicBreak'}, ...blocks]
    return isCentered(node) ? [html('<div align="center">'), ...blocks, html('</div>')] : blocks
  })
}

function isCentered(node: RootContent): boolean {
  if (node.type === 'paragraph' || node.type === 'heading') return node.centered === true
  return node.type === 'snekTitlePage' || (node.type === 'snekFigure' && node.kind === 'figure')
}

function convert(node: RootContent, links: Links): Block[] {
  const inner = (): Block[] => portableBlocks(isParent(node) ? node.children : [], links)
  switch (node.type) {
    case 'paragraph':
    case 'snekCaption':
    case 'snekWork':
      return paragraph(portableInlines(node.children, links))
    case 'heading': {
      // Without the fields that remark-stringify would write as Snekdown's syntax.
      const {type, depth, id, data} = node
      return [{type, depth, id, data, children: portableInlines(node.children, links)}]
    }
    case 'blockquote':
      // With a name, it is an element of a dialect or of another plugin.
      return node.data?.hName ? inner() : [{type: 'blockquote', children: inner()}]
    case 'list':
      return [{...node, children: node.children.map((each) => listItem(each, links))}]
    case 'table':
      return [table(node, links)]
    case 'footnoteDefinition':
      return [{...links.labelled(node), children: inner()}]
    case 'snekGroup':
    case 'snekFigure':
    case 'snekContents':
      return inner()
    case 'snekEquation':
      return anchored(
        [{type: 'code', lang: 'math', value: numberedTex(node)}],
        (node.rows ?? []).flatMap(({id}) => (id ? links.anchorFor({type: 'snekTarget', id}) : []))
      )
    case 'snekQuotation': {
      const [quote, source] = node.children
      const credit = paragraph([text('— '), ...portableInlines(source.children, links)])
      return [{type: 'blockquote', children: [...portableBlocks(quote.children, links), ...credit]}]
    }
    case 'snekBibliography':
      return node.ordered ? [{...tightList(inner()), ordered: true}] : inner()
    case 'snekGlossary':
      return [tightList(inner())]
    case 'snekTermDefinition': {
      const meaning = [node.long, node.description].filter(Boolean).join(': ')
      return paragraph([{type: 'strong', children: [text(node.key)]}, text(` – ${meaning}`)])
    }
    case 'snekTitlePage':
      return titlePage(node, links)
    case 'snekPageBreak':
    case 'definition':
      return []
    default:
      // Code, rules and raw HTML; and in a host, the nodes that its own plugins write.
      return [{...node, ...(isParent(node) && {children: inner()})} as Block]
  }
}

function tightList(blocks: Block[]): List {
  const item = (block: Block): ListItem => ({type: 'listItem', spread: false, children: [block]})
  return {type: 'list', spread: false, children: blocks.map(item)}
}

function listItem(item: ListItem, links: Links): ListItem {
  return {...item, children: anchored(portableBlocks(item.children, links), links.anchorFor(item))}
}

function titlePage(
  {children, title, subtitle, author, authors, date}: SnekTitlePage,
  links: Links
): Block[] {
  const heading: Block[] = title ? [{type: 'heading', depth: 1, children: [text(title)]}] : []
  const line = (value: string | undefined): Paragraph[] => paragraph(value ? [text(value)] : [])
  const people = authors?.flatMap((one) => {
    const details = authorDetails(one).flatMap((detail): PhrasingContent[] => [
      {type: 'break'},
      detail
    ])
    return paragraph([text(one.name), ...details])
  })
  const lines = [...line(subtitle), ...(people ?? line(author)), ...line(date)]
  return [...paragraph(portableInlines(children, links)), ...heading, ...lines]
}

function table(node: Table, links: Links): Table {
  const children = gridOf(node).map(
    (cells): TableRow => ({
      type: 'tableRow',
      children: cells.map((cell) => ({...cell, children: portableInlines(cell.children, links)}))
    })
  )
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
