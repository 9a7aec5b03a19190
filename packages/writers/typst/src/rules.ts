import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'image-remote': 'warning',
  'character-missing': 'warning',
  'font-missing': 'warning',
  'landscape-nested': 'warning',
  'math-not-typeset': 'warning',
  'pdf-setting-ignored': 'warning',
  'typst-failed': 'error',
  'typst-package': 'error',
  'typst-warning': 'warning'
})
