import {isParent} from '@snekdown/model'
import {ownHtml} from '@snekdown/prepare'
import type {Paragraph, PhrasingContent, Root} from 'mdast'
import {defaultHandlers, type Handler} from 'mdast-util-to-hast'
import {isWrittenAsIs} from '../to-hast.ts'
import {escaped} from './escape.ts'

const tags = new Map([
  ['emphasis', 'em'],
  ['strong', 'strong'],
  ['delete', 'del']
])

/**
 * A handler that writes the content of a top-level paragraph as HTML text, if it is only text and
 * simple marks. Such paragraphs are most of a book, and this spares them a tree of elements.
 */
export function paragraphAsRaw(tree: Root): Handler {
  return (state, paragraph: Paragraph, parent) => {
    const value = parent === tree && !paragraph.data ? htmlOf(paragraph.children) : undefined
    if (value === undefined) return defaultHandlers.paragraph(state, paragraph)
    return {
      type: 'element',
      tagName: 'p',
      properties: {},
      children: [{type: 'raw', value, data: ownHtml}]
    }
  }
}

function htmlOf(nodes: readonly PhrasingContent[]): string | undefined {
  let html = ''
  for (const node of nodes) {
    const part = nodeAsHtml(node)
    if (part === undefined) return undefined
    html += part
  }
  return html
}

function nodeAsHtml(node: PhrasingContent): string | undefined {
  if (node.type === 'text') {
    return isWrittenAsIs(node) ? escaped(node.value) : undefined
  }
  if (node.type === 'inlineCode' && !node.data) {
    return `<code>${escaped(node.value.replace(/\r?\n|\r/g, ' '))}</code>`
  }
  const {hName, hProperties = {}, hChildren} = node.data ?? {}
  const isUnderline = hName === 'u' && !hChildren && Object.keys(hProperties).length === 0
  const tag = isUnderline ? 'u' : !node.data && tags.get(node.type)
  const content = tag && isParent(node) ? htmlOf(node.children) : undefined
  return content === undefined ? undefined : `<${tag}>${content}</${tag}>`
}
