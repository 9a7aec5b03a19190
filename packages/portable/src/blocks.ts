import {bylinesOf, directionOf} from '@snekdown/core'
import {
  type BlockType,
  gridOf,
  handlerFor,
  isParent,
  type NodeHandlers,
  type SnekTitlePage,
  type TextParent,
  text
} from '@snekdown/model'
import type {
  BlockContent,
  DefinitionContent,
  List,
  ListItem,
  Paragraph,
  Parent,
  PhrasingContent,
  RootContent,
  Table,
  TableRow
} from 'mdast'
import {numberedTex} from './equation.ts'
import {html, openingTag} from './html.ts'
import {portableInlines} from './inline.ts'
import type {Links} from './links.ts'
import type {LoweredType} from './lowerings.ts'

type Block = BlockContent | DefinitionContent

/** Resolved blocks as ones that GFM has. */
export function portableBlocks(nodes: readonly RootContent[], links: Links): Block[] {
  return nodes.flatMap((node, index) => {
    const converted = (handlerFor(handlers, node) ?? unchanged)(node, links)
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

const asText = ({children}: TextParent, links: Links): Block[] =>
  paragraph(portableInlines(children, links))
const content = ({children}: Parent, links: Links): Block[] => portableBlocks(children, links)
const nothing = (): Block[] => []

/** Also for a host's own nodes, which its plugins write. */
function unchanged(node: RootContent, links: Links): Block[] {
  return [{...node, ...(isParent(node) && {children: content(node, links)})} as Block]
}

const handlers: NodeHandlers<Links, Block[], Exclude<BlockType, LoweredType>> = {
  paragraph: asText,
  snekCaption: asText,
  snekNotes: asText,
  snekWork: asText,
  // Without the fields that remark-stringify would write as Snekdown's syntax.
  heading: ({type, depth, id, data, children}, links) => [
    {type, depth, id, data, children: portableInlines(children, links)}
  ],
  blockquote(node, links) {
    const children = content(node, links)
    // With a name, it is an element of a dialect or of another plugin.
    return node.data?.hName ? children : [{type: 'blockquote', children}]
  },
  list: (node, links) => [{...node, children: node.children.map((each) => listItem(each, links))}],
  table: (node, links) => [table(node, links)],
  footnoteDefinition: (node, links) => [{...links.labelled(node), children: content(node, links)}],
  snekGroup(node, links) {
    const {lang} = node
    if (!lang) return content(node, links)
    const opener = openingTag('div', {lang, dir: directionOf(lang)})
    return [html(opener), ...content(node, links), html('</div>')]
  },
  snekIncludedPages: content,
  snekFigure: content,
  snekContents: content,
  snekEquation: (node, links) =>
    anchored(
      [{type: 'code', lang: 'math', value: numberedTex(node)}],
      (node.rows ?? []).flatMap(({id}) => (id ? links.anchorFor({type: 'snekTarget', id}) : []))
    ),
  snekQuotation({children: [quote, source]}, links) {
    const credit = paragraph([text('— '), ...portableInlines(source.children, links)])
    return [{type: 'blockquote', children: [...content(quote, links), ...credit]}]
  },
  snekBibliography(node, links) {
    const works = content(node, links)
    return node.ordered ? [{...tightList(works), ordered: true}] : works
  },
  snekGlossary: (node, links) => [tightList(content(node, links))],
  snekTermDefinition({key, long, description}) {
    const meaning = [long, description].filter(Boolean).join(': ')
    return paragraph([{type: 'strong', children: [text(key)]}, text(` – ${meaning}`)])
  },
  snekTitlePage: titlePage,
  // Diagrams stay code in Markdown, so only a host can have drawn one.
  snekDrawing: ({title}) => paragraph(title ? [text(title)] : []),
  snekPageBreak: nothing,
  definition: nothing,
  code: unchanged,
  html: unchanged,
  thematicBreak: unchanged
}

function tightList(blocks: Block[]): List {
  const item = (block: Block): ListItem => ({type: 'listItem', spread: false, children: [block]})
  return {type: 'list', spread: false, children: blocks.map(item)}
}

function listItem(item: ListItem, links: Links): ListItem {
  return {...item, children: anchored(portableBlocks(item.children, links), links.anchorFor(item))}
}

function titlePage(page: SnekTitlePage, links: Links): Block[] {
  const {children, above = [], title, subtitle, lines: more = [], date} = page
  const heading: Block[] = title ? [{type: 'heading', depth: 1, children: [text(title)]}] : []
  const line = (value: string | undefined): Paragraph[] => paragraph(value ? [text(value)] : [])
  const people = bylinesOf(page).flatMap(({names, details}) => {
    const below = details.flatMap((detail): PhrasingContent[] => [{type: 'break'}, ...detail])
    return paragraph(portableInlines([...names, ...below], links))
  })
  const lines = [...line(subtitle), ...people, ...more.flatMap(line), ...line(date)]
  return [
    ...paragraph(portableInlines(children, links)),
    ...above.flatMap(line),
    ...heading,
    ...lines
  ]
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
