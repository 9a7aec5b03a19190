import {
  defaultLimits,
  type Extension,
  extendGrammar,
  type Grammar,
  knownLabels,
  type Parser,
  parseOrReport,
  wait
} from '@snekdown/core'
import {fromMarkdown} from 'mdast-util-from-markdown'
import type {BuildOptions} from '../options.ts'

/** Parses each source in one go: for syntax whose blocks `split` does not know. */
export function wholeParser(extensions: readonly Extension[], options: BuildOptions): Parser {
  const grammar: Grammar = {extensions: [], mdastExtensions: []}
  extendGrammar(grammar, extensions, {...defaultLimits, ...options.limits})

  return (document, requests) =>
    wait(
      requests.map(({source, labels}) => {
        const syntax = labels ? [...grammar.extensions, knownLabels(labels)] : grammar.extensions
        return parseOrReport(document, source, () =>
          fromMarkdown(source.text, {...grammar, extensions: syntax})
        )
      })
    )
}
