import {directionOf, localeOf, type Run, type Site} from '@snekdown/core'
import type {ItemDate} from './csl/item.ts'
import {literal, withoutTags} from './rich-text.ts'
import {rules} from './rules.ts'

export interface WorkDate {
  year: number
  month?: number
  day?: number
}

const yearLast = /^(\d\d?)([./-])(\d\d?)\2(\d{4})$/

/** ISO, a year, `20.08.2020`, or a date such as `08/20/2020` that has only one reading. */
export function parseDate(typed: string): WorkDate | undefined {
  const iso = /^(\d{4})(?:-(\d\d?)(?:-(\d\d?)(?:[T ].*)?)?)?$/.exec(typed.trim())
  if (iso) return checked(Number(iso[1]), Number(iso[2]), Number(iso[3]))
  const [dayFirst, monthFirst] = readingsOf(typed)
  return dayFirst && monthFirst ? undefined : (dayFirst ?? monthFirst)
}

/** The valid dates that a text with the year last can mean: day first, then month first. */
function readingsOf(typed: string): (WorkDate | undefined)[] {
  const parts = yearLast.exec(typed.trim())
  if (!parts) return []
  const [first, second, year] = [Number(parts[1]), Number(parts[3]), Number(parts[4])]
  const dayFirst = checked(year, second, first)
  return parts[2] === '.' || first === second
    ? [dayFirst]
    : [dayFirst, checked(year, first, second)]
}

/** Whether a date, such as `03/04/2020`, has two readings. */
export function isAmbiguous(typed: string): boolean {
  return readingsOf(typed).filter(Boolean).length === 2
}

/** An ambiguous date in ISO form, if the document's language decides it. Otherwise it is reported. */
export function disambiguate(run: Run, typed: string, key: string, site: Site): string {
  const readings = readingsOf(typed).map((date) => isoOf(Object.values(date ?? {})))
  const locale = localeOf(run)
  const iso = readings[['day', 'month'].indexOf(firstPartIn(locale) ?? '')]
  if (iso) return iso
  const reason = `The date \`${typed}\` in the entry \`${key}\` is shown as typed, since the language \`${locale}\` does not say whether the day or the month comes first. Write \`${readings.join('` or `')}\`, or set a language such as \`en-GB\` or \`en-US\``
  run.report(rules['entry-invalid'], reason, site)
  return typed
}

/** What a language's dates start with. English differs by country, and Canada uses both orders. */
function firstPartIn(locale: string): string | undefined {
  const {language, region = 'CA'} = new Intl.Locale(locale)
  const isKnown = Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0
  if (!isKnown || (language === 'en' && region === 'CA')) return undefined
  return new Intl.DateTimeFormat(locale).formatToParts(0)[0]?.type
}

function isoOf(parts: readonly number[]): string {
  return parts.map((part) => String(part).padStart(2, '0')).join('-')
}

function checked(year: number, month: number, day: number): WorkDate | undefined {
  if (Number.isNaN(month)) return {year}
  if (month < 1 || month > 12) return undefined
  if (Number.isNaN(day)) return {year, month}
  return new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day
    ? {year, month, day}
    : undefined
}

/** A date, a range such as `1984/1986`, or else the text. */
export function toItemDate(typed: string): ItemDate {
  const single = parseDate(typed)
  const ends = single ? [single] : typed.split(/\/|–/, 3).map(parseDate)
  const parts = ends.map((date) => (date ? Object.values(date) : []))
  const valid = parts.length <= 2 && parts.every(({length}) => length > 0)
  return valid ? {'date-parts': parts} : {literal: literal(typed)}
}

/** ISO, or the years of a range. */
export function fromItemDate(date: ItemDate): string {
  if ('literal' in date) return withoutTags(date.literal)
  const [from = [], to = from] = date['date-parts']
  if (from[0] !== to[0]) return `${from[0]}–${to[0]}`
  const iso = isoOf(from)
  return parseDate(iso) ? iso : String(from[0])
}

/** Format dates with the month as a word, so that they are unambiguous. */
export function dateFormatter(locale: string): (typed: string) => string {
  let days: Intl.DateTimeFormat | undefined
  let months: Intl.DateTimeFormat | undefined

  return (typed) => {
    const date = parseDate(typed)
    if (!date?.month) return typed
    const time = Date.UTC(date.year, date.month - 1, date.day ?? 1)
    days ??= new Intl.DateTimeFormat(locale, {dateStyle: 'long', timeZone: 'UTC'})
    months ??= new Intl.DateTimeFormat(locale, {year: 'numeric', month: 'long', timeZone: 'UTC'})
    const shown = (date.day ? days : months).format(time)
    // Isolate a right-to-left date, or an English entry would separate its day from its month.
    return directionOf(locale) === 'rtl' ? `\u2067${shown}\u2069` : shown
  }
}
