import {defineRules} from '@snekdown/core'

export const rules = defineRules({'review-unclosed': 'warning', 'review-shown': 'warning'})
