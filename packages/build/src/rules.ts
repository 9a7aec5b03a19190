import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'browser-failed': 'error',
  'browser-missing': 'error',
  'link-dead': 'warning',
  'output-is-input': 'error',
  'output-stale': 'error',
  'output-unwritable': 'error'
})
