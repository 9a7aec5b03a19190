// Plain prose is text that no extension interprets, so editing it changes nothing else in the book.
// If an extension looks for a pattern in text, that pattern must be ruled out here.
import {isParent, plainText} from '@snekdown/model'
import type {Code, Nodes, Paragraph, Parents, PhrasingContent} from 'mdast'
import {hasSpoiltLine} from '../pasted-spaces.ts'

const marks = new Set(['emphasis', 'strong', 'delete', 'snekUnderline'])
const bareFields = new Set(['type', 'value', 'children', 'position'])

/** In text, these can make a link to a heading, a footnote, a `\ref` or another tool's directive. */
const brackets = /[[\]{}\\]/
/** These can start a caption, a definition, a title block or another tool's directive. */
const opener = /^[ \t>]*(?:[!#$%:@~]|table:|listing:)/im

/** Whether a node has nothing but its content, so no id and no attributes. */
export function isBare(node: Nodes): boolean {
  return Object.entries(node).every(([key, value]) => value === undefined || bareFields.has(key))
}

/** What a `:` line means depends on how many lines the paragraph above it has. */
export function isDefinition(node: Nodes | undefined): boolean {
  if (node?.type !== 'paragraph') return node?.type === 'pandocDefinition'
  // One that found no term, which may be in another file, has become text.
  return /^[:~] /.test(plainText(node.children.slice(0, 1)))
}

/** Where a quote with a source meets another quote, their words tell whether Prettier has cut it. */
export function meetsQuote({children}: Parents, index: number): boolean {
  return [index - 1, index].some((at) => {
    const [first, second] = [children[at], children[at + 1]]
    return first?.type === 'blockquote' && first.metadata && second?.type === 'blockquote'
  })
}

/** Text, code, and simple marks around those. */
export function isPlain(node: Nodes): boolean {
  if (!isBare(node)) return false
  // Pandoc's dialect trims code.
  if (node.type === 'inlineCode') return node.value === node.value.trim()
  if (isParent(node)) return marks.has(node.type) && node.children.every(isPlain)
  return node.type === 'text'
}

/** Whether the plain parts of a paragraph, which was typed as `typed`, are only prose. */
export function holdsProse(paragraph: Paragraph, typed: string): boolean {
  return !hasBrackets(paragraph) && !hasSpoiltLine(typed, paragraph)
}

function hasBrackets(node: Nodes): boolean {
  if (node.type === 'text') return brackets.test(node.value)
  const isSearched = node.type === 'paragraph' || marks.has(node.type)
  return isSearched && isParent(node) && node.children.some(hasBrackets)
}

/** Whether code, typed as `typed`, is in a fence and has no shortcode and no option of a cell. */
export function isPlainCode(code: Code, typed: string): boolean {
  const isRead = /\{\{|^\s*(?:#|\/\/|%%|--)\|/m.test(code.value)
  return /^(?:```|~~~)/.test(typed) && !isRead && !hasSpoiltLine(typed, code)
}

/** Whether plain nodes have words, and none of their lines starts like markup. */
export function isProse(
  nodes: readonly PhrasingContent[],
  typed: string,
  startsLine: boolean
): boolean {
  return /[\p{L}\p{N}]/u.test(plainText(nodes)) && !opener.test(startsLine ? typed : `a${typed}`)
}

/**
 * Whether two spans have the same first or last word. A citation or a term may take the word that
 * stands next to it into account, but none further away.
 */
export function haveSameEdge(
  side: 'start' | 'end',
  ...spans: [PhrasingContent[], PhrasingContent[]]
): boolean {
  const [before, after] = spans.map((nodes) => {
    const parts = plainText(nodes).split(/(?<=\S)(?=\s)|(?<=\s)(?=\S)/)
    if (side === 'end') parts.reverse()
    // The word, with the space on both sides of it.
    const count = parts[0]?.trim() ? 2 : 3
    const {type} = nodes.at(side === 'end' ? -1 : 0) ?? {}
    return parts.length < count ? undefined : [type, ...parts.slice(0, count)].join('')
  })
  return before !== undefined && before === after
}
