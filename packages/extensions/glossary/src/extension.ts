import {defineExtension, type Extension, type OptionShape, table} from '@snekdown/core'
import {placeholderSyntax} from '@snekdown/placeholders/toolkit'
import {codes} from 'micromark-util-symbol'
import {fromMarkdown} from './from-markdown.ts'
import type {TermFields} from './load.ts'
import {rules} from './rules.ts'
import {term} from './syntax/term.ts'
import {toMarkdown} from './to-markdown.ts'
import {resolveTerms} from './transform.ts'
import {termsData} from './used.ts'

export interface GlossaryOptions {
  /** More terms, in the shape of `Glossary.toml`. Those of files win over them. */
  terms?: Readonly<Record<string, TermFields>> | undefined
}

export const glossaryOptions: OptionShape<GlossaryOptions> = {terms: table}

export function glossaryExtension({terms = {}}: GlossaryOptions = {}): Extension {
  return defineExtension({
    name: 'glossary',
    requires: [placeholderSyntax],
    rules,

    syntax: {text: {[codes.tilde]: term}},
    fromMarkdown,
    toMarkdown,
    transform: (run) => resolveTerms(run, terms),
    data: termsData,
    reuse: {}
  })
}
