// Finds the HTML in a tree, and fits what it means back into each parent.
import {type Run, readHtmlTables, shareOrigin, siteOf} from '@snekdown/core'
import {cellContent, idOf, isParent, type SnekCaption} from '@snekdown/model'
import type {Element} from 'hast'
import {toHtml} from 'hast-util-to-html'
import type {Nodes, Parents, Root, RootContent, Table} from 'mdast'
import {rules} from '../rules.ts'
import {asBlocks, asText, holdsText, isBlock, withId} from './flow.ts'
import {type Loss, readSiblings} from './siblings.ts'
import {applyTextStyle, styleOf} from './styles.ts'
import {styleTable} from './tables.ts'

/** With `data.hName`, a node of these types stands for that element. */
const carriers = new Set(['paragraph', 'blockquote', 'emphasis'])

export function withoutHtml(run: Run, tree: Root): Root {
  const reported = new Set<string>()
  const lose: Loss = (what, node) => {
    if (reported.has(what)) return
    reported.add(what)
    const reason = `This format leaves out ${what}, here and wherever else it stands. Write it in Markdown, or print a PDF with \`pdf.engine = "chromium"\``
    run.report(rules['html-lost'], reason, siteOf(node) ?? {source: run.entry})
  }
  return withChildren(tree, contentOf(tree, false))

  /** The children of a parent. They may include blocks even where it holds text. */
  function contentOf(parent: Parents, inText: boolean): RootContent[] {
    const own: RootContent[] = parent.children
    if (!own.some(isHtml)) {
      const children = own.flatMap((child) => convert(child, inText))
      return children.length === own.length && children.every((child, at) => child === own[at])
        ? own
        : children
    }
    const siblings = readHtmlTables(run, own.flatMap(asTags), {inText, wrap: captioned})
    const nodes = readSiblings(
      siblings.flatMap((child) => convert(child, inText)),
      inText,
      lose
    )
    return inText ? nodes : asBlocks(nodes, inText)
  }

  function convert(node: RootContent, outerInText: boolean): RootContent[] {
    if (!isParent(node)) return [node]
    const inText = holdsText(node) || (outerInText && !isBlock(node, true))
    const content = contentOf(node, inText)
    const style = styleOf(node.data?.hProperties)
    const takesStyle = style.size > 0 && (node.type === 'snekStyled' || node.type === 'snekGroup')
    const children = takesStyle ? applyTextStyle(content, style, inText) : content
    if (node.type === 'table') return styleTable(withChildren(node, children), lose)
    if (children === node.children) return [node]
    if (!inText || !children.some((child) => isBlock(child, true)))
      return [withChildren(node, children)]

    if (node.type === 'tableCell')
      return [withChildren(node, cellContent(asBlocks(children, true)))]
    if (node.type !== 'paragraph') return [withChildren(node, asText(children))]
    const blocks = asBlocks(children, true).map((block) =>
      node.centered && block.type === 'paragraph' ? {...block, centered: true} : block
    )
    for (const block of blocks) shareOrigin(node, block)
    return withId(blocks, node.id, true)
  }
}

function isHtml({type, data}: RootContent): boolean {
  return type === 'html' || (carriers.has(type) && data?.hName !== undefined)
}

/** A node that stands for an element, as the tags of that element around its children. */
function asTags(node: RootContent): RootContent[] {
  const {hName: tagName, hProperties, hChildren} = node.data ?? {}
  if (!tagName || !isHtml(node) || !isParent(node)) return [node]
  const properties = {...hProperties, id: idOf(node)}
  const element: Element = {type: 'element', tagName, properties, children: hChildren ?? []}
  const source = toHtml(element)
  const closer = source.endsWith(`</${tagName}>`) ? `</${tagName}>` : ''
  const tag = (value: string): RootContent => {
    const html: RootContent = {type: 'html', value, position: node.position}
    shareOrigin(node, html)
    return html
  }
  const content = hChildren ? [] : node.children.flatMap(asTags)
  return [tag(source.slice(0, source.length - closer.length)), ...content, tag(closer)]
}

function captioned(table: Table, caption: SnekCaption | undefined): RootContent {
  return caption ? {type: 'snekFigure', kind: 'table', children: [caption, table]} : table
}

function withChildren<Node extends Nodes>(node: Node, children: RootContent[]): Node {
  if (isParent(node) && node.children === children) return node
  const copy = {...node, children}
  shareOrigin(node, copy)
  return copy
}
