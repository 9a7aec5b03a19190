import {withMarkedFormula} from '@snekdown/core'
import {
  loneImage,
  plainText,
  type SnekAbstract,
  type SnekCallout,
  type SnekStatement
} from '@snekdown/model'
import {isBook} from '@snekdown/prepare'
import type {ListItem, Paragraph} from 'mdast'
import {anchorFor, type Context, type Handlers} from '../context.ts'
import {inOwnDirection} from '../direction.ts'
import {call, named, string, tallCall} from '../syntax.ts'
import {indenting} from './deep.ts'
import {blockImage} from './figures.ts'

export const blocks = {
  paragraph(node, context) {
    const image = loneImage(node)
    const anchor = anchorFor(node, context)
    const content = image
      ? blockImage(image, context)
      : inOwnDirection(node, holdingAnchors(context.write(node.children, {nested: true})), context)
    if (String(node.data?.hProperties?.className) === 'snek-keywords')
      return `#keyword-line[${content}]`
    if (node.centered) return `#centered[${anchor}${content}]`
    return isBoldLine(node) && !context.nested
      ? `#block(sticky: true)[${anchor}${content}]`
      : anchor + content
  },

  blockquote: indenting(
    ({children}, context) => `#quote(block: true)[${context.write(children, {nested: true})}]`
  ),

  snekQuotation: indenting(({children: [quote, caption]}, context) => {
    const content = anchorFor(quote, context) + context.write(quote.children, {nested: true})
    const source = context.write(caption.children, {nested: true})
    return `#quote(block: true, attribution: [${source}])[${content}]`
  }),

  thematicBreak: () => '#separator()',

  list: indenting((node, context) => {
    const {ordered, numbering, spread, children} = node
    const {split, unbroken} = context.notePlan
    const isChecklist = !ordered && children.every(({checked}) => typeof checked === 'boolean')
    const isLoose = spread || children.some((item) => item.spread)
    const listOf = (items: readonly ListItem[], start: number): string => {
      const options = named({
        tight: isLoose && 'false',
        start: Boolean(ordered) && start !== 1 && start,
        numbering: Boolean(ordered) && numbering && string(`${numbering}.`),
        marker: isChecklist && '[]'
      })
      const contents = items.map((item) => `[${itemContent(item, context)}]`)
      return tallCall(ordered ? 'enum' : 'list', [...options, ...contents])
    }
    const start = node.start ?? 1
    if (!split.has(node)) return `#${listOf(children, start)}`
    const parts = children.map(
      (item, index) => `(has-notes: ${unbroken.has(item)}, body: ${listOf([item], start + index)})`
    )
    return `#${tallCall('split-list', [`tight: ${!isLoose}`, ...parts])}`
  }),

  snekDescriptionList: indenting(({spread, children}, context) => {
    const items: {term: string; descriptions: string[]}[] = []
    for (const child of children) {
      const content = anchorFor(child, context) + context.write(child.children, {nested: true})
      if (child.type === 'snekDescriptionTerm') items.push({term: content, descriptions: []})
      else if (items.length === 0) items.push({term: '', descriptions: [content]})
      else items.at(-1)?.descriptions.push(content)
    }
    const written = items.map(
      ({term, descriptions}) => `terms.item[${term}][${descriptions.join('\n\n')}]`
    )
    return `#${tallCall('terms', [`tight: ${!spread}`, ...written])}`
  }),

  snekStatement: indenting((node, context) => {
    const marked = withMarkedFormula(node)
    const first = node.children[1]
    const options = [
      string(node.kind),
      ...(first && first.type !== 'paragraph' ? ['apart: true'] : [])
    ]
    if (!marked) return headed('statement', options, node, context)
    const children: SnekStatement['children'] = [node.children[0], ...marked]
    return headed('statement', options, {...node, children}, context, '#metadata("qed")')
  }),
  snekCallout: indenting((node, context) =>
    headed('callout', [string(node.variant)], node, context)
  ),
  snekAbstract(node, context) {
    if (context.nested || !isBook(context.document)) return headed('abstract', [], node, context)
    // A book's abstract has a page of its own, as a chapter has.
    const [{children}, ...content] = node.children
    return context.write([{type: 'heading', depth: 1, id: node.id, children}, ...content])
  },

  definition: () => '',
  footnoteDefinition: () => '',
  yaml: () => ''
} satisfies Handlers

/** A short line in bold stands for a heading, so it stays with what follows. */
function isBoldLine({children}: Paragraph): boolean {
  return children.length === 1 && children[0]?.type === 'strong' && plainText(children).length < 80
}

/** Typst moves an anchor that ends a paragraph to what follows, which may be on the next page. */
function holdingAnchors(content: string): string {
  const endsWithAnchor = /#anchor\(<[^>]*>\)[\] ]*$/.test(content.slice(-500))
  const hasText = endsWithAnchor && content.replace(/#anchor\(<[^>]*>\)/g, '').trim() !== ''
  return hasText ? `${content}#box()` : content
}

function itemContent(item: ListItem, context: Context): string {
  const tick = typeof item.checked === 'boolean' ? `#tick(${item.checked}) ` : ''
  const start = anchorFor(item, context) + tick
  const [first, second, third] = item.children
  // With no blank line before it, a list is set as close as the lines of its item.
  if (!item.spread && first && second?.type === 'list' && !third) {
    return start + [first, second].map((child) => context.write([child], {nested: true})).join('\n')
  }
  return start + context.write(item.children, {nested: true})
}

function headed(
  name: string,
  values: string[],
  node: SnekStatement | SnekCallout | SnekAbstract,
  context: Context,
  end = ''
): string {
  const [caption, ...content] = node.children
  const head = anchorFor(node, context) + context.write(caption.children, {nested: true})
  return `#${call(name, [...values, `[${head}]`], context.write(content, {nested: true}) + end)}`
}
