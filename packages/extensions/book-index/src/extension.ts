import {defineExtension, outline} from '@snekdown/core'
import {placeholderSyntax} from '@snekdown/placeholders/toolkit'
import {rules} from './rules.ts'
import {buildIndex} from './transform.ts'

export const bookIndexExtension = defineExtension({
  name: 'book-index',
  requires: [placeholderSyntax, outline],
  rules,
  transform: buildIndex,
  reuse: {}
})
