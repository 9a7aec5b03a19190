import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'defaults-invalid': 'error',
  'div-unpaired': 'warning',
  'tex-left-out': 'warning',
  'metadata-ignored': 'info',
  'filter-ignored': 'warning'
})
