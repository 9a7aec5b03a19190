import {defineExtension, outline} from '@snekdown/core'
import {brackets} from '@snekdown/metadata/toolkit'
import {placeholderSyntax} from '@snekdown/placeholders/toolkit'
import {tablesExtension} from '@snekdown/tables/toolkit'
import {fromMarkdown} from './from-markdown.ts'
import {kinds} from './kinds.ts'
import {rules} from './rules.ts'
import {syntax} from './syntax/index.ts'
import {toMarkdown} from './to-markdown.ts'
import {crossReference} from './transform.ts'

export const crossrefExtension = defineExtension({
  name: 'crossref',
  requires: [brackets, outline, placeholderSyntax, tablesExtension],
  rules,
  kinds,

  syntax,
  fromMarkdown,
  toMarkdown,
  transform: crossReference,
  reuse: {prose: {}}
})
