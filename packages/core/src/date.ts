import {platform} from '#platform'
import {defineState} from './state.ts'

/** The instant that `SOURCE_DATE_EPOCH` names, if it is set. */
export function fixedDate(): Date | undefined {
  const epoch = platform.environment('SOURCE_DATE_EPOCH')?.trim() ?? ''
  return /^\d{1,12}$/.test(epoch) ? new Date(Number(epoch) * 1000) : undefined
}

/** The present time, which stands still during a run. */
export const nowOf = defineState(() => new Date())
