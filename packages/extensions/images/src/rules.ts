import {defineRules} from '@snekdown/core'

export const rules = defineRules({'image-missing': 'warning'})
