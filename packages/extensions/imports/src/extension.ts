import {defineExtension, frontMatter, outline} from '@snekdown/core'
import {brackets} from '@snekdown/metadata/toolkit'
import {fromMarkdown} from './from-markdown.ts'
import {rules} from './rules.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {expandImports} from './transform.ts'

export const importsExtension = defineExtension({
  name: 'imports',
  requires: [brackets, outline, frontMatter],
  rules,

  syntax,
  fromMarkdown,
  toMarkdown,
  transform: expandImports,
  reuse: {}
})
