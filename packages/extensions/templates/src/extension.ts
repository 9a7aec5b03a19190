import {defineExtension} from '@snekdown/core'
import {placeholderSyntax} from '@snekdown/placeholders/toolkit'
import {fromMarkdown} from './from-markdown.ts'
import {rules} from './rules.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {fillTemplates} from './transform.ts'

export const templatesExtension = defineExtension({
  name: 'templates',
  requires: [placeholderSyntax],
  rules,

  syntax,
  fromMarkdown,
  toMarkdown,
  transform: (run) => ({instantiate: () => fillTemplates(run)}),
  reuse: {}
})
