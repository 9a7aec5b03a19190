import {isParent} from '@snekdown/model'
import type {Nodes, Parents, Text} from 'mdast'

const replacements: [RegExp, string][] = [
  [/\(c\)/gi, '©'],
  [/\(r\)/gi, '®'],
  [/\(tm\)/gi, '™'],
  [/\+-/g, '±'],
  [/\.{2,}/g, '…'],
  [/(?<=[?!])…/g, '..'],
  [/(?<!-)---(?!-)/g, '—'],
  [/(?<!\S)--(?!\S)|(?<=[^\s-])--(?=[^\s-])/g, '–']
]

const curly = {'"': ['“', '”'], "'": ['‘', '’']} as const

const typedQuote = /["']|&(?:quot|apos|#3[49]|#x2[27]);/gi

/**
 * Give a block's text curly quotes, dashes, ellipses and symbols. Code and bare links stay.
 * `source` is the text that it was parsed from.
 */
export function smarten(block: Parents, source: string): void {
  const texts: [node: Text, start: number][] = []
  let whole = ''

  function gather(node: Nodes): void {
    if (node.type === 'text') {
      for (const [pattern, sign] of replacements) node.value = node.value.replace(pattern, sign)
      texts.push([node, whole.length])
      whole += withoutEscapedQuotes(node, source)
    } else if (isParent(node) && !isBareLink(node)) node.children.forEach(gather)
    // Code, images and the like count as a word for the quotes beside them.
    else if (node.type !== 'html') whole += node.type === 'break' ? ' ' : 'x'
  }

  gather(block)
  const quotes = curledQuotes(whole)
  for (const [node, start] of quotes.size > 0 ? texts : []) {
    node.value = node.value.replace(/["']/g, (quote, index) => quotes.get(start + index) ?? quote)
  }
}

/** A quote that was written as a character reference, as `{{name}}` does, stays straight. */
function withoutEscapedQuotes({value, position}: Text, source: string): string {
  if (!position || !/["']/.test(value)) return value
  const typed = source.slice(position.start.offset, position.end.offset).match(typedQuote) ?? []
  let index = 0
  return value.replace(/["']/g, (quote) => (typed[index++]?.startsWith('&') ? ';' : quote))
}

function isBareLink(node: Parents): boolean {
  const [only] = node.children
  return node.type === 'link' && only?.type === 'text' && node.url.endsWith(only.value)
}

/** Curly quotes by offset. An unpaired quote stays straight, unless it is an apostrophe. */
function curledQuotes(text: string): Map<number, string> {
  const curled = new Map<number, string>()
  const open = {'"': [] as number[], "'": [] as number[]}
  const weight = (character = ' '): number =>
    /\s/.test(character) ? 0 : /[\p{P}\p{S}]/u.test(character) ? 1 : 2

  for (const {0: found, index} of text.matchAll(/["']/g)) {
    const quote = found as keyof typeof curly
    const [left, right] = curly[quote]
    const before = weight(text[index - 1])
    const after = weight(text[index + 1])
    const opens = after > 0 && before < 2 && before <= after
    const closes = before > 0 && after < 2 && after <= before
    const partner = closes ? open[quote].pop() : undefined

    if (partner !== undefined) curled.set(partner, left).set(index, right)
    else if (opens) open[quote].push(index)
    else if (quote === "'") curled.set(index, right)
  }
  return curled
}
