import {defineExtension} from '@snekdown/core'
import {smartenPunctuation} from './transform.ts'

/** It has no syntax, so it serves any dialect. `features.smart_punctuation` turns it on. */
export const punctuationExtension = defineExtension({
  name: 'punctuation',
  transform: smartenPunctuation,
  reuse: {}
})
