import type {Extension} from '@snekdown/core'
import {placeholderSyntax} from '@snekdown/placeholders/toolkit'
import {fromMarkdown} from './from-markdown.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {fillTemplates} from './transform.ts'

export const templates: Extension = {
  name: 'templates',
  requires: [placeholderSyntax],
  syntax,
  fromMarkdown,
  toMarkdown,
  transform: (document) => ({instantiate: () => fillTemplates(document)})
}
