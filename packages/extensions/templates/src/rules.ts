import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'template-cycle': 'error',
  'template-unclosed': 'error',
  'template-unopened': 'warning',
  'template-unknown': 'warning',
  'template-duplicate': 'warning',
  'template-misplaced': 'warning',
  'template-content-unused': 'warning'
})
