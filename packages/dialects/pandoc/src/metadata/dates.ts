import {localeOf, nowOf, type Run} from '@snekdown/core'
import {formatTime, localTime} from '@snekdown/placeholders/toolkit'

const styles = ['full', 'long', 'medium', 'short'] as const

/** A date in one of Quarto's formats: a style, `iso` or a pattern. Text that is no date stays. */
export function showDate(run: Run, typed: string, format: string | undefined): string {
  const isToday = /^(?:\\today|today|now|last-modified)$/.test(typed)
  const date = isToday ? localTime(nowOf(run)) : format && dateIn(typed)
  if (!date) return typed
  const dateStyle = styles.find((style) => style === (format ?? 'long'))
  if (dateStyle) return date.toLocaleDateString(localeOf(run), {dateStyle, timeZone: 'UTC'})
  return formatTime(date, format === 'iso' ? 'YYYY-MM-DD' : String(format), localeOf(run))
}

/** `2024-03-31`, `3/31/2024` or `March 31, 2024`. */
function dateIn(typed: string): Date | undefined {
  const iso = /^(\d{4})[-/ .](\d\d?)[-/ .](\d\d?)(?:$|[T ])/.exec(typed)
  const isOther = /^(?:\d\d?[-/]\d\d?[-/]|[a-z]+ \d\d?,? |\d\d? [a-z]+ )\d{4}$/i.test(typed)
  const time = Date.parse(iso ? `${iso[2]}/${iso[3]}/${iso[1]} UTC` : isOther ? `${typed} UTC` : '')
  return Number.isNaN(time) ? undefined : new Date(time)
}
