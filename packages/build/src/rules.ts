import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'browser-failed': 'error',
  'browser-missing': 'error',
  'diagram-invalid': 'error',
  'epub-element-dropped': 'warning',
  'epub-link-dropped': 'warning',
  'epub-remote': 'info',
  'image-invalid': 'warning',
  'link-dead': 'warning',
  'slides-theme-unknown': 'error',
  'mathjax-missing': 'info',
  'stylesheet-cycle': 'warning',
  'output-is-input': 'error',
  'output-stale': 'error',
  'pdf-margins': 'error',
  'pdf-resource-missing': 'warning',
  'pdf-template-ignored': 'info',
  'output-unwritable': 'error'
})
