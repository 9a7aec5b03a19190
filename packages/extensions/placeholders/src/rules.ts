import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'placeholder-unknown': 'warning',
  'placeholder-misplaced': 'warning',
  'placeholder-cycle': 'warning'
})
