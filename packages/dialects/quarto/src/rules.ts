import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'book-invalid': 'error',
  'shortcode-ignored': 'warning'
})
