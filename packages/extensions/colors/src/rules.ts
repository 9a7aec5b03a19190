import {defineRules} from '@snekdown/core'

export const rules = defineRules({'color-invalid': 'warning'})
