import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'epub-css-dropped': 'warning',
  'epub-element-dropped': 'warning',
  'epub-link-dropped': 'warning',
  'epub-remote': 'info'
})
