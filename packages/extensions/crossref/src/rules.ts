import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'reference-unknown': 'warning',
  'reference-unnumbered': 'warning'
})
