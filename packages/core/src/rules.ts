import {defineRules} from './messages/rule.ts'

export const rules = defineRules({
  'file-missing': 'error',
  'file-unreadable': 'error',
  'file-binary': 'error',
  'file-hidden': 'error',
  'image-missing': 'warning',
  'outside-root': 'error',
  'encoding-guessed': 'warning',
  'encoding-unknown': 'error',
  'remote-forbidden': 'error',
  'remote-failed': 'error',
  'content-unsafe': 'warning',
  'import-cycle': 'error',
  'limit-exceeded': 'error',
  'toml-invalid': 'error',
  'front-matter-invalid': 'warning',
  'setting-unknown': 'warning',
  'setting-invalid': 'error',
  'language-unknown': 'warning',
  'id-duplicate': 'warning',
  'output-interactive': 'warning',
  'prettier-damage': 'warning',
  'package-missing': 'error'
})
