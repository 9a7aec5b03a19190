import {englishOrdinal, fixedDate, localeOf, nowOf, type Run} from '@snekdown/core'
import {fields, readMetadata} from '@snekdown/metadata/toolkit'
import {defineText} from './registry.ts'

interface Clock {
  pattern: string
  long: Intl.DateTimeFormatOptions
}

const clocks: Record<string, Clock> = {
  date: {pattern: 'DD.MM.YYYY', long: {dateStyle: 'long'}},
  time: {pattern: 'HH:MM:SS', long: {timeStyle: 'medium'}},
  datetime: {pattern: 'DD.MM.YYYY HH:MM:SS', long: {dateStyle: 'long', timeStyle: 'medium'}}
}

/** Text in brackets stays as it is. */
const tokens = /\[([^[\]]*)\]|YYYY|YY|MMMM|MMM|MM|DD|HH|mm|SS|ss|\b(?:[MD]|Do|dddd?)\b/g

/** Defines `date`, `time` and `datetime`. A date in the metadata stands in for today. */
export function defineClock(run: Run): void {
  for (const [name, clock] of Object.entries(clocks)) {
    defineText(run, name, ({metadata, site}) => {
      const {format} = readMetadata(run, metadata, {format: fields.text}, site)
      const given = name === 'date' ? run.settings.attribute('date') : undefined
      if (given !== undefined && !(format && isIsoDate(given))) return given

      const locale = localeOf(run)
      const show = (time: Date): string =>
        format?.toLowerCase() === 'long'
          ? time.toLocaleString(locale, {...clock.long, timeZone: 'UTC'})
          : formatTime(time, format ?? clock.pattern, locale)
      if (given !== undefined) return show(new Date(given.slice(0, 10)))
      return show(localTime(nowOf(run)))
    })
  }
}

function isIsoDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d/.test(text) && !Number.isNaN(Date.parse(text.slice(0, 10)))
}

/** A date whose UTC fields are those to show. */
export function localTime(now: Date): Date {
  return fixedDate() ?? new Date(now.getTime() - now.getTimezoneOffset() * 60_000)
}

export function formatTime(time: Date, pattern: string, locale: string): string {
  const pad = (value: number): string => String(value).padStart(2, '0')
  const monthName = (month: 'long' | 'short'): string =>
    time.toLocaleString(locale, {month, timeZone: 'UTC'})
  const parts: Record<string, () => string> = {
    YYYY: () => String(time.getUTCFullYear()),
    YY: () => pad(time.getUTCFullYear() % 100),
    MMMM: () => monthName('long'),
    MMM: () => monthName('short'),
    MM: () => pad(time.getUTCMonth() + 1),
    M: () => String(time.getUTCMonth() + 1),
    DD: () => pad(time.getUTCDate()),
    D: () => String(time.getUTCDate()),
    Do: () => (locale.startsWith('en') ? englishOrdinal : String)(time.getUTCDate()),
    dddd: () => time.toLocaleString(locale, {weekday: 'long', timeZone: 'UTC'}),
    ddd: () => time.toLocaleString(locale, {weekday: 'short', timeZone: 'UTC'}),
    HH: () => pad(time.getUTCHours()),
    mm: () => pad(time.getUTCMinutes()),
    SS: () => pad(time.getUTCSeconds()),
    ss: () => pad(time.getUTCSeconds())
  }

  // `MM` is the minutes after hours or before seconds, and the month elsewhere.
  return pattern
    .replace(/(?<=HH\W?)MM|MM(?=\W?SS)/g, 'mm')
    .replace(tokens, (token, literal?: string) => literal ?? parts[token]?.() ?? token)
}
