import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'browser-failed': 'error',
  'browser-missing': 'error',
  'link-dead': 'warning',
  'output-is-input': 'error',
  'output-unwritable': 'error'
})
