// Where lines may break, in the places where Typst would choose badly.
import {plainText} from '@snekdown/model'
import {longestWord} from '@snekdown/prepare'
import type {RootContent} from 'mdast'

/** Letters of scripts that have spaces between words, digits, hyphens and apostrophes. */
const wordPart = /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\d'’–-]$/u
const wordJoiner = '\\u{2060}'

/** Lines break at spaces, after `/` or `-` before a letter, and inside East Asian text. */
const longWord = new RegExp(`(?:[!-,.0-\\u058f\\u2190-\\u27ff]|[/-](?![a-z])){${longestWord}}`, 'i')

/** The source of a text, in which a word that could run off the page may break anywhere. */
export function withLongWordsBroken(text: string, source: string): string {
  return text.length >= longestWord && longWord.test(text)
    ? `#breaking-anywhere[${source}]`
    : source
}

export interface Written {
  node: RootContent
  source: string
}

/** The two sources, as they must be when one follows the other. */
export function joined(first: Written, second: Written): [string, string] {
  const {node, source} = first
  const after = second.source
  // No line starts with a citation such as `[1]`.
  if (node.type === 'text' && source.endsWith(' ') && isBracketed(second.node)) {
    return [`${source.slice(0, -1)}~`, after]
  }
  // Typst would break `$n$-dimensional` or `$k$th` after the formula.
  const isOneWord =
    (isInlineFormula(node) && wordPart.test(textOf(second.node).slice(0, 1))) ||
    (isInlineFormula(second.node) && wordPart.test(textOf(node).slice(-1)))
  return [source, isOneWord ? wordJoiner + after : after]
}

function isBracketed(node: RootContent): boolean {
  return node.type === 'snekCite' && /^[[(]\d/.test(plainText(node))
}

function isInlineFormula(node: RootContent): boolean {
  return node.type === 'snekFormula' && !node.display
}

function textOf(node: RootContent): string {
  return node.type === 'text' ? node.value : ''
}
