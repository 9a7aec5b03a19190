import type {Extension} from '@snekdown/core'
import {placeholderSyntax} from '@snekdown/placeholders/toolkit'
import {codes} from 'micromark-util-symbol'
import {fromMarkdown} from './from-markdown.ts'
import {term} from './syntax/term.ts'
import {toMarkdown} from './to-markdown.ts'
import {resolveTerms} from './transform.ts'

export const glossary: Extension = {
  name: 'glossary',
  requires: [placeholderSyntax],
  syntax: {text: {[codes.tilde]: term}},
  fromMarkdown,
  toMarkdown,
  transform: resolveTerms
}
