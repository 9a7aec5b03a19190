import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'dialect-likely': 'warning',
  'page-without-url': 'warning',
  'project-unsupported': 'error',
  'syntax-unsupported': 'warning'
})
