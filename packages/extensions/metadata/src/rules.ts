import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'metadata-unknown-key': 'warning',
  'metadata-invalid-value': 'warning'
})
