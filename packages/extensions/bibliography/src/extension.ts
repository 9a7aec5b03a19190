import {defineExtension} from '@snekdown/core'
import {placeholderSyntax} from '@snekdown/placeholders/toolkit'
import {worksData} from './file-data.ts'
import {fromMarkdown} from './from-markdown.ts'
import {resolveCitations} from './resolve.ts'
import {rules} from './rules.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {readCitations} from './transform.ts'

/** Works, styles and the list, with no syntax. */
export const citationsExtension = defineExtension({
  name: 'citations',
  rules,
  transform: resolveCitations,
  data: worksData,
  reuse: {}
})

export const bibliographyExtension = defineExtension({
  name: 'bibliography',
  requires: [placeholderSyntax, citationsExtension],

  syntax,
  fromMarkdown,
  toMarkdown,
  transform: readCitations,
  reuse: {}
})
