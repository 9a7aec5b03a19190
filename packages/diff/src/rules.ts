import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'diff-old-missing': 'error',
  'diff-old-invalid': 'warning',
  'diff-empty': 'info'
})
