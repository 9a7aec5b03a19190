import {defineSharedState} from '@snekdown/core'

/** With `numbersAll`, which a dialect may set, `equation` and `align` need no label for a number. */
export const numberingOf = defineSharedState('tex-numbering', () => ({numbersAll: false}))
