import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'citation-syntax-off': 'warning',
  'citation-unknown': 'warning',
  'citation-unlisted': 'warning',
  'csl-invalid': 'error',
  'csl-locale-missing': 'warning',
  'csl-not-fetched': 'warning',
  'csl-parent-missing': 'warning',
  'entry-invalid': 'warning',
  'entry-duplicate': 'warning',
  'entry-missing-field': 'warning',
  'entry-tex-unknown': 'warning',
  'entry-unknown-field': 'warning'
})
