import {defineRules} from '@snekdown/core'

export const rules = defineRules({
  'review-commented': 'info',
  'review-differs': 'warning',
  'review-unplaced': 'warning',
  'review-unreadable': 'error'
})
