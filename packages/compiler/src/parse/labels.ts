import {normalizeIdentifier} from 'micromark-util-normalize-identifier'

// Whether brackets are a link or a footnote depends on definitions that may be in other pieces.
// Labels here are normalised, and those of footnotes are told apart by a `[` in front.

export const footnoteMark = '['

const brackets = /\[((?:[^[\]\\]|\\[\s\S]){1,1000})\](:?)/g

export interface Labels {
  /** Every label that a text may be using. */
  used: Set<string>
  /** Those that it seems to define. Only parsing can tell for certain. */
  defined: string[]
}

export function findLabels(text: string): Labels {
  const used = new Set<string>()
  const defined: string[] = []
  if (!text.includes('[')) return {used, defined}

  brackets.lastIndex = 0
  for (let match = brackets.exec(text); match; match = brackets.exec(text)) {
    const [, typed = '', colon] = match
    const label = normalizeIdentifier(typed)
    const footnote = label.startsWith('^') ? footnoteMark + label.slice(1) : undefined
    used.add(label)
    if (footnote) used.add(footnote)
    // A label that goes on in the next line of a quote.
    if (typed.includes('>')) used.add(normalizeIdentifier(typed.replace(/[\r\n][ \t>]*/g, ' ')))
    const startsLine = match.index === 0 || /[\r\n]/.test(text.charAt(match.index - 1))
    if (colon && startsLine && text.charAt(brackets.lastIndex) !== '[')
      defined.push(footnote ?? label)
  }
  return {used, defined}
}
