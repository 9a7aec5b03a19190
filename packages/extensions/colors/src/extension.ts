import {defineExtension} from '@snekdown/core'
import {brackets} from '@snekdown/metadata/toolkit'
import {fromMarkdown} from './from-markdown.ts'
import {rules} from './rules.ts'
import {syntax} from './syntax.ts'
import {toMarkdown} from './to-markdown.ts'
import {styleSpans} from './transform.ts'

export const colorsExtension = defineExtension({
  name: 'colors',
  requires: [brackets],
  rules,

  syntax,
  fromMarkdown,
  toMarkdown,
  transform: styleSpans,
  reuse: {}
})
