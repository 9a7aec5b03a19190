import {isParent, mayHoldImage} from '@snekdown/core'
import type {Element} from 'hast'
import type {Nodes, Paragraph, Root} from 'mdast'
import {type Options, toHast} from 'mdast-util-to-hast'
import {serialize} from '../html/serialize.ts'

/** Nodes that look the same in every document. */
const selfContained = new Set([
  'text',
  'inlineCode',
  'emphasis',
  'strong',
  'delete',
  'snekUnderline'
])

const handlers: Options['handlers'] = {
  snekUnderline: (state, node) => ({
    type: 'element',
    tagName: 'u',
    properties: {},
    children: state.all(node)
  })
}

/**
 * Turn the content of plain paragraphs into HTML ahead of time. They are most of a book's nodes,
 * and this way they are cached, and no later step walks through them.
 */
export function prerender(tree: Root): void {
  const paragraphs = tree.children.filter((node) => node.type === 'paragraph')
  // A file of one paragraph may be imported into a heading, which needs its text.
  if (paragraphs.length < 2) return

  for (const paragraph of paragraphs) {
    if (paragraph.children.every(isSelfContained)) {
      paragraph.children = [
        {type: 'html', value: contentAsHtml(paragraph), position: paragraph.position}
      ]
    }
  }
}

function isSelfContained(node: Nodes): boolean {
  // A missing image is reported at its own tag.
  if (node.type === 'html') return !mayHoldImage(node.value)
  return selfContained.has(node.type) && (!isParent(node) || node.children.every(isSelfContained))
}

function contentAsHtml(paragraph: Paragraph): string {
  const {children} = toHast(paragraph, {handlers, allowDangerousHtml: true}) as Element
  return serialize({type: 'root', children})
}
