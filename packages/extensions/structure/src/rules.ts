import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'kind-invalid': 'error',
  'fence-metadata-invalid': 'warning',
  'language-missing': 'warning'
})
