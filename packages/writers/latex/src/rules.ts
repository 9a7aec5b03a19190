import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'latex-character': 'warning',
  'latex-class': 'error',
  'latex-lost': 'warning'
})
