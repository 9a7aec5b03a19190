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

export function createParser(extensions: readonly Extension[], options: BuildOptions): Parser {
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
