import {platform} from '#platform'
import type {Run} from './run.ts'
import {defineState} from './state.ts'

/** The instant that `SOURCE_DATE_EPOCH` names, if it is set. */
export function fixedDate(): Date | undefined {
  const epoch = platform.environment('SOURCE_DATE_EPOCH')?.trim() ?? ''
  return /^\d{1,12}$/.test(epoch) ? new Date(Number(epoch) * 1000) : undefined
}

type ShowTime = (now: Date) => string

const clockOf = defineState(() => ({now: new Date(), shown: new Map<ShowTime, string>()}))

/** The text that `show` makes of the present time, which stands still during a run. */
export function readClock(run: Run, show: ShowTime): string {
  const {now, shown} = clockOf(run)
  const text = show(now)
  shown.set(show, text)
  return text
}

/** Whether a date or time that the run has shown would read differently by now. */
export function hasClockMoved(run: Run): boolean {
  const now = new Date()
  return [...clockOf(run).shown].some(([show, text]) => show(now) !== text)
}
