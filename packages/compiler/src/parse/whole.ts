import {
  defaultLimits,
  type Extension,
  extendGrammar,
  type Grammar,
  type Parser,
  parseOrReport
} from '@snekdown/core'
import {knownLabels} from '@snekdown/syntax-kit'
import {fromMarkdown} from 'mdast-util-from-markdown'
import type {SyntaxOptions} from './piece.ts'

/** Parses each source in one go: for syntax whose blocks `split` does not know. */
export function wholeParser(extensions: readonly Extension[], options: SyntaxOptions): Parser {
  const grammar: Grammar = {extensions: [], mdastExtensions: []}
  extendGrammar(grammar, extensions, {...defaultLimits, ...options.limits})

  return (run, {source, labels}) => {
    const syntax = labels ? [...grammar.extensions, knownLabels(labels)] : grammar.extensions
    return parseOrReport(run, source, () =>
      fromMarkdown(source.text, {...grammar, extensions: syntax})
    )
  }
}
