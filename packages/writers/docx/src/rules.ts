import {defineRules} from '@snekdown/core'

/** Word shares these ids with ODT, which is written through Pandoc. */
export const rules = defineRules({
  'pandoc-content-lost': 'warning',
  'pandoc-formula': 'warning',
  'docx-raw-invalid': 'error'
})
