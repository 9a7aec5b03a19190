import type {SnekRaw} from '@snekdown/model'
import {hoist} from '@snekdown/placeholders/toolkit'
import type {Paragraph, PhrasingContent, RootContent} from 'mdast'
import {startsWithBlockTag} from '../block-tags.ts'

const blockTypes = new Set([
  'snekPageBreak',
  'snekDivision',
  'snekCounting',
  'snekBibliographyPlace',
  'snekAbstract',
  'snekDescriptionList',
  'snekFigure',
  'snekGroup',
  'snekIncludedPages',
  'snekQuotation',
  'snekStatement',
  'blockquote',
  'code',
  'list',
  'table',
  'heading',
  'paragraph'
])

/** Cut a paragraph at the blocks in it: TeX commands such as `\newpage`, and HTML's block tags. */
export function splitParagraph(paragraph: Paragraph): RootContent[] | undefined {
  const {children} = paragraph
  if (!children.some(isBlock) && children.some(isShown)) return undefined

  const parts = hoist(paragraph, isBlock)
  const blocks: RootContent[] = []
  for (const [index, part] of parts.entries()) {
    const isEnclosed = opens(parts[index - 1]) && parts[index + 1]?.type === 'html'
    for (const block of part.type === 'paragraph' ? contentOf(part, isEnclosed) : [part]) {
      const last = blocks.at(-1)
      if (last?.type === 'html' && block.type === 'html') last.value += block.value
      else blocks.push(block)
    }
  }
  return blocks
}

export function isBlock(node: RootContent): boolean {
  return blockTypes.has(node.type) || (node.type === 'html' && startsWithBlockTag(node.value))
}

function isShown(node: PhrasingContent): boolean {
  if (node.type === 'text') return /[^ \t\r\n]/.test(node.value)
  return node.type !== 'snekRaw' && !(node.type === 'html' && node.value.startsWith('<!--'))
}

/** Whether a tag opens an element that holds text, such as a cell. */
function opens(node: RootContent | undefined): boolean {
  return (
    node?.type === 'html' && /^<(?:p|h[1-6]|t[dh]|li|d[td]|summary|\w*caption)\b/i.test(node.value)
  )
}

/** TeX commands that were typed in one paragraph stay in one, with their spaces. */
function withTexJoined(nodes: readonly PhrasingContent[]): RootContent[] {
  const blocks: RootContent[] = []
  let space = ''
  for (const node of nodes) {
    const last = blocks.at(-1)
    if (isTex(last) && isTex(node)) last.value += space + node.value
    else if (node.type !== 'text') blocks.push(node)
    space = node.type === 'text' ? space + node.value : ''
  }
  return blocks
}

function isTex(node: RootContent | undefined): node is SnekRaw {
  return node?.type === 'snekRaw' && node.format === 'latex'
}

/** Plain text between tags needs no paragraph, and nor does what shows nothing. */
function contentOf(paragraph: Paragraph, isEnclosed: boolean): RootContent[] {
  const {children} = paragraph
  if (!children.some(isShown)) return withTexJoined(children)
  const isPlain = children.every(({type}) => type === 'text' || type === 'html')
  if (!isEnclosed || !isPlain) return [paragraph]
  return children.map((node) =>
    node.type === 'text'
      ? {type: 'html', value: node.value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}
      : node
  )
}
