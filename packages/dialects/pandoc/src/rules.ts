import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'div-unpaired': 'warning',
  'tex-left-out': 'warning',
  'metadata-ignored': 'info',
  'filter-ignored': 'warning'
})
