import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'pandoc-missing': 'error',
  'pandoc-failed': 'error',
  'pandoc-warning': 'warning'
})
