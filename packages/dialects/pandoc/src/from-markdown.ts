import {isParent, plainText} from '@snekdown/model'
import {scannedFromMarkdown} from '@snekdown/syntax-kit'
import type {Link, Nodes, Root} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import type {PandocAttributes} from './nodes.ts'
import {liftIncludes} from './read/includes.ts'

const takesAttributes = new Set(['link', 'linkReference', 'image', 'imageReference', 'inlineCode'])

export const fromMarkdown: Extension = {
  canContainEols: ['pandocSpan', 'snekAtKey', 'snekAtGroup', 'pandocNote', 'tableCell'],
  enter: {...scannedFromMarkdown.enter, pandocLink: enterLink, listItemMarker: enterMarker},
  exit: {...scannedFromMarkdown.exit, pandocLink: exitLink, pandocAttributes: exitAttributes},
  transforms: [addFrontMatter, liftIncludes]
}

/** As for any link, the text is collected apart, since a link itself takes no line ending. */
function enterLink(this: CompileContext): undefined {
  this.buffer()
}

function exitLink(this: CompileContext, {scannedNode: node}: Token): undefined {
  const {children} = this.stack.pop() as Pick<Link, 'children'>
  if (node?.type === 'link') node.children = children
  if (node?.type === 'image') Object.assign(node, {children, alt: plainText(children)})
}

function exitAttributes(this: CompileContext, {scannedNode: node}: Token): undefined {
  const parent = this.stack.at(-2) as Nodes
  if (node?.type === 'pandocAttributes' && isParent(parent)) attach(node, parent.children)
}

/** Give attributes to the node before them, if it takes any. A display may have a space between. */
function attach({data}: PandocAttributes, siblings: Nodes[]): void {
  const before = siblings.at(-2)
  const hasGap = before?.type === 'text' && before.value.trim() === ''
  const owner = hasGap ? siblings.at(-3) : before
  const fits =
    owner?.type === 'snekInlineMath'
      ? owner.display
      : !hasGap && takesAttributes.has(owner?.type ?? '')
  if (!owner || !fits || (data?.pandoc?.format && owner.type !== 'inlineCode')) return
  owner.data = {...owner.data, ...data}
  siblings.length -= hasGap ? 2 : 1
}

function enterMarker(this: CompileContext, {pandocMarker}: Token): undefined {
  const [list, item] = this.stack.slice(-2)
  if (!pandocMarker || list?.type !== 'list' || item?.type !== 'listItem') return
  const {style, number, label} = pandocMarker
  if (label !== undefined) item.data = {pandocExample: label}
  if (style === 'bullet' || list.children.length > 1) return
  list.start = number
  if (style !== '1' && style !== '@') list.numbering = style
}

/** Hosts and Snekdown's own settings look for a `yaml` node. */
function addFrontMatter({children}: Root): undefined {
  const [first] = children
  if (first?.type !== 'pandocMetadata' || first.position?.start.offset !== 0) return
  children.unshift({type: 'yaml', value: first.value, position: first.position})
}
