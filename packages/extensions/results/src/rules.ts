import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'cell-failed': 'error',
  'cell-unknown': 'error',
  'data-invalid': 'error',
  'engine-missing': 'error',
  'notebook-invalid': 'error',
  'cells-not-run': 'warning',
  'data-null': 'warning',
  'digits-ignored': 'warning',
  'freeze-invalid': 'warning',
  'result-missing': 'warning',
  'result-stale': 'warning',
  'result-unchecked': 'info'
})
