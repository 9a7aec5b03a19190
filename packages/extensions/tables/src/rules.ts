import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'caption-detached': 'warning',
  'table-key-mismatch': 'warning',
  'table-merge': 'error',
  'table-spans': 'warning'
})
