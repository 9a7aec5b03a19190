import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'import-selection': 'error',
  'import-not-inline': 'error',
  'import-name-clash': 'error',
  'import-no-match': 'warning',
  'import-unsafe': 'warning'
})
