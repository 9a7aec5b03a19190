import {defineRules} from '@snekdown/core'

export const rules = defineRules({'math-unclosed': 'warning', 'math-invalid': 'error'})
