import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'pandoc-formula': 'warning',
  'docx-raw-invalid': 'error'
})
