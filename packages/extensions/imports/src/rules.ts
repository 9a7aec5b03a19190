import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'import-selection': 'error',
  'import-not-inline': 'error',
  'import-no-match': 'warning',
  'import-unsafe': 'warning'
})
