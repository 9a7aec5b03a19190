import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'dialect-unknown': 'error',
  'dialect-option-invalid': 'error',
  'dialect-option-unknown': 'warning',
  'directive-invalid': 'error',
  'directive-unknown': 'warning'
})
