// HTML lets text and blocks stand anywhere. The model does not.
import {blocksIn, isParent, loneImage, mergeText, text} from '@snekdown/model'
import type {BlockContent, Nodes, PhrasingContent, RootContent} from 'mdast'

const names = (list: string): Set<string> => new Set(list.trim().split(/\s+/))

/** The blocks that HTML can give inside a line of text. */
const blockTypes = names(`paragraph heading blockquote list listItem code table tableRow
  thematicBreak snekPageBreak snekFigure snekCellBlocks snekDescriptionList`)

const textTypes = names(`text break emphasis strong delete inlineCode link linkReference image
  imageReference footnoteReference snekUnderline snekSuperscript snekSubscript snekStyled
  snekAbbreviation snekTarget snekTick snekFormula snekCite snekRef snekTermUse snekIndexMark`)

const textHolders = names('paragraph heading tableCell snekCaption snekDescriptionTerm snekWork')

/** A node of any other type is what its siblings are. */
export function isBlock({type}: RootContent, inText: boolean): boolean {
  return inText ? blockTypes.has(type) : !textTypes.has(type)
}

export function holdsText(node: Nodes): boolean {
  return textHolders.has(node.type) && !(node.type === 'tableCell' && blocksIn(node))
}

/** Text between blocks becomes paragraphs. */
export function asBlocks(nodes: readonly RootContent[], inText: boolean): BlockContent[] {
  const blocks: RootContent[] = []
  let line: RootContent[] = []
  const endLine = (): void => {
    const children = trimmed(line)
    if (children.length > 0) blocks.push({type: 'paragraph', children, position: line[0]?.position})
    line = []
  }
  for (const node of nodes) {
    if (!isBlock(node, inText)) line.push(node)
    else {
      endLine()
      blocks.push(node)
    }
  }
  endLine()
  return blocks as BlockContent[]
}

/** Blocks become lines of one text. */
export function asText(nodes: readonly RootContent[]): PhrasingContent[] {
  const lines = asBlocks(nodes, true).map((block): PhrasingContent[] => {
    const anchor: PhrasingContent[] = block.id ? [{type: 'snekTarget', id: block.id}] : []
    if (block.type === 'code') return [...anchor, {type: 'inlineCode', value: block.value}]
    if (!isParent(block)) return anchor
    const children: RootContent[] = block.children
    const content = holdsText(block)
      ? (children as PhrasingContent[])
      : asText(children.map(asBlock))
    return [...anchor, ...content]
  })
  return lines
    .filter(({length}) => length > 0)
    .flatMap((line, index): PhrasingContent[] => (index > 0 ? [{type: 'break'}, ...line] : line))
}

/** A part of a block, such as a cell or a term, as a block of its own. */
function asBlock(node: RootContent): RootContent {
  if (!isParent(node)) return node
  return {...node, type: holdsText(node) ? 'paragraph' : 'blockquote'} as RootContent
}

/** Without the spaces and line breaks at both ends. */
export function trimmed(nodes: readonly RootContent[]): PhrasingContent[] {
  const shows = (node: RootContent): boolean =>
    node.type === 'text' ? /[^ \t\r\n]/.test(node.value) : node.type !== 'break'
  const line = mergeText(
    nodes.slice(Math.max(0, nodes.findIndex(shows)), nodes.findLastIndex(shows) + 1)
  )
  return line.map((node, index) => {
    if (node.type !== 'text') return node
    const start = index === 0 ? node.value.search(/[^ \t\r\n]/) : 0
    const end = index === line.length - 1 ? node.value.trimEnd().length || undefined : undefined
    return text(node.value.slice(start, end), node.position)
  }) as PhrasingContent[]
}

export type Mark = (children: PhrasingContent[]) => PhrasingContent

/** Puts a mark, such as emphasis or a link, around text, or else around the text of each block. */
export function marked(nodes: RootContent[], mark: Mark, inText: boolean): RootContent[] {
  if (nodes.some((node) => isBlock(node, inText))) {
    return asBlocks(nodes, inText).map((block) => markedBlock(block, mark))
  }
  return nodes.length > 0 ? [mark(nodes as PhrasingContent[])] : []
}

export function markedBlock<Node extends RootContent>(node: Node, mark: Mark): Node {
  if (!isParent(node) || node.type === 'footnoteDefinition') return node
  const children: RootContent[] = node.children
  if (!holdsText(node))
    return {...node, children: children.map((child) => markedBlock(child, mark))}
  // Writers look for a number at the start, and for the image of a figure.
  const start = children.findIndex(({type}) => type !== 'snekLabel' && type !== 'snekNumber')
  if (start < 0) return node
  const wrapper = mark(children.slice(start) as PhrasingContent[])
  if (wrapper.type !== 'link' && loneImage(node)) return node
  return {...node, children: [...children.slice(0, start), wrapper]}
}

/** Gives the id to the first block, or puts a target before the nodes. */
export function withId(
  nodes: RootContent[],
  id: string | undefined,
  inText: boolean
): RootContent[] {
  if (!id) return nodes
  const [first, ...rest] = nodes
  if (first && isBlock(first, inText) && holdsText(first) && !first.id)
    return [{...first, id}, ...rest]
  return [{type: 'snekTarget', id}, ...nodes]
}
