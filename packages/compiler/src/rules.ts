import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'link-dead': 'warning',
  'space-pasted': 'warning'
})
