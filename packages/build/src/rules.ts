import {defineRules, Problem} from '@snekdown/core'

export const rules = defineRules({
  'output-is-input': 'error',
  'output-format-unknown': 'error',
  'output-replaced': 'info',
  'output-stale': 'error',
  'output-unwritable': 'error',
  'pdf-engine-changed': 'info'
})

export function unwritable(reason: string): Problem {
  return new Problem(rules['output-unwritable'], `Cannot write this file: ${reason}`)
}
