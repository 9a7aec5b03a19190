import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'browser-failed': 'error',
  'browser-missing': 'error',
  'chapter-unknown': 'error',
  'diagram-invalid': 'error',
  'html-lost': 'warning',
  'image-incomplete': 'warning',
  'image-invalid': 'warning',
  'node-lost': 'warning',
  'pandoc-content-lost': 'warning',
  'pdf-margins': 'error',
  'pdf-page-missing': 'error',
  'pdf-page-unchosen': 'warning',
  'pdf-template-ignored': 'info',
  'program-missing': 'warning',
  'stylesheet-cycle': 'warning'
})
