import {defineRules} from '@snekdown/core'

export const rules = defineRules({'term-invalid': 'warning', 'term-unknown-key': 'warning'})
