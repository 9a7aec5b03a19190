import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'dialect-likely': 'warning',
  'project-unsupported': 'error',
  'syntax-unsupported': 'warning'
})
