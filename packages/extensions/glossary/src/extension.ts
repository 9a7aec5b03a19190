import {defineExtension} from '@snekdown/core'
import {placeholderSyntax} from '@snekdown/placeholders/toolkit'
import {codes} from 'micromark-util-symbol'
import {fromMarkdown} from './from-markdown.ts'
import {rules} from './rules.ts'
import {term} from './syntax/term.ts'
import {toMarkdown} from './to-markdown.ts'
import {resolveTerms} from './transform.ts'
import {termsData} from './used.ts'

export const glossaryExtension = defineExtension({
  name: 'glossary',
  requires: [placeholderSyntax],
  rules,

  syntax: {text: {[codes.tilde]: term}},
  fromMarkdown,
  toMarkdown,
  transform: resolveTerms,
  data: termsData,
  reuse: {}
})
