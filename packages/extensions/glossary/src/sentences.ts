import type {Place} from '@snekdown/core'
import {plainText} from '@snekdown/model'
import type {Nodes} from 'mdast'

const blocks = new Set(['paragraph', 'heading', 'tableCell', 'snekCaption'])
const sentenceEnd = /[.!?][)”’"']*\s+[(“‘"']*$/
const abbreviation = /(?:\b\p{L}|\b(?:al|approx|bzw|ca|cf|etc|incl|resp|vgl|viz|vs))\.\s+$/iu

export function startsSentence({ancestors, index}: Place): boolean {
  let before = ''
  let end = index
  for (let depth = ancestors.length - 1; depth >= 0; depth--) {
    const parent = ancestors[depth]
    if (!parent) break
    // The last few nodes are enough, and keep a long paragraph from taking quadratic time.
    const nodes = parent.children.slice(Math.max(0, end - 3), end)
    before =
      nodes.map((node) => (node.type === 'snekTerm' ? node.value : plainText(node))).join('') +
      before
    if (blocks.has(parent.type) || end > 3) break
    const siblings: readonly Nodes[] = ancestors[depth - 1]?.children ?? []
    end = siblings.indexOf(parent)
  }
  const tail = before.slice(-20)
  return /^[\s(“‘"']*$/.test(before) || (sentenceEnd.test(tail) && !abbreviation.test(tail))
}

/** A word with a capital inside it, such as "mRNA", keeps its form. */
export function withCapital(words: string, locale: string): string {
  return words.replace(/^(?!\p{Script=Greek}\P{L})\p{Ll}(?![\p{Ll}\d]*\p{Lu})/u, (letter) =>
    letter.toLocaleUpperCase(locale)
  )
}
