// Ordinary content is what no extension interprets, so it changes nothing else in a book. If an
// extension looks for a pattern in text or code, that pattern must be ruled out here.
import {diagramLanguageOf} from '@snekdown/core'
import type {Code, Nodes, RootContent} from 'mdast'

const ordinaryTypes = new Set([
  ...['paragraph', 'list', 'blockquote', 'table', 'tableRow', 'tableCell'],
  ...['emphasis', 'strong', 'delete', 'snekUnderline', 'snekSuperscript'],
  ...['inlineCode', 'break', 'snekArrow', 'snekEmoji', 'snekInlineMath']
])

const aloofTypes = new Set([
  ...['heading', 'paragraph', 'list', 'blockquote', 'table', 'code', 'thematicBreak', 'html'],
  ...['definition', 'footnoteDefinition', 'snekMath']
])

/** In text, these can make a link, a footnote, a `\ref`, a title or another tool's directive. */
const markup = /[[\]{}\\]|^[!#@]\w|^% /m
const caption = /^(?:table:|listing:|\[(?:id|caption) ?=)/i

/** Whether a parsed node itself is ordinary. Whether a formula is, only a run can tell. */
export function isOrdinary(node: Nodes): boolean {
  if (node.data || 'metadata' in node || 'id' in node) return false
  switch (node.type) {
    case 'text':
      return !markup.test(node.value) && !caption.test(node.value)
    case 'link':
      return /^(?:https?|mailto):/.test(node.url) && !node.url.includes('{{')
    case 'listItem':
      return typeof node.checked !== 'boolean'
    case 'snekMath':
      return node.closed
    case 'code':
      return isOrdinaryCode(node)
    default:
      return ordinaryTypes.has(node.type)
  }
}

/** It has no attributes and no shortcode, and is no diagram. */
function isOrdinaryCode(code: Code): boolean {
  const {lang, meta, value} = code
  return !meta && !/[[{]/.test(lang ?? '') && !diagramLanguageOf(code) && !value.includes('{{<')
}

export function isFormula({type}: Nodes): boolean {
  return type === 'snekInlineMath' || type === 'snekMath'
}

/** Whether a block joins its neighbour, as a caption or as the definition of a term. */
export function clings(node: RootContent | undefined): boolean {
  if (node?.type !== 'paragraph') return node?.type === 'pandocDefinition'
  const [first] = node.children
  return first?.type === 'text' && caption.test(first.value)
}

/** Whether a block is sure to leave its neighbours alone, and to stay between them. */
export function isAloof(node: RootContent | undefined): boolean {
  return node !== undefined && aloofTypes.has(node.type) && !('metadata' in node) && !clings(node)
}

/** Whether a block may cling to one that is not beside it, such as the last of another file. */
export function hasLooseEnd(blocks: readonly RootContent[]): boolean {
  return blocks.some((block, index) => {
    const before = blocks[index - 1]
    return clings(block) && !isAloof(before) && !clings(before)
  })
}

/**
 * The index of a file's first block with words. Up to there the blocks tell a chapter from a list
 * of chapters, and a link to the file leads to one of them.
 */
export function openingOf(blocks: readonly RootContent[]): number {
  const index = blocks.findIndex(hasWords)
  return index < 0 ? blocks.length : index
}

export function hasWords(node: RootContent): boolean {
  const children = node.type === 'paragraph' ? node.children : []
  return node.type === 'code' || children.some((it) => it.type === 'text' && /\S/.test(it.value))
}
