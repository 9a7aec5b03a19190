import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'pdf-resource-missing': 'warning'
})
