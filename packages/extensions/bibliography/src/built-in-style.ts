import {type Document, fillTemplate, localeOf, text} from '@snekdown/core'
import {dateFormatter} from './dates.ts'
import {type Entry, fieldName} from './entry.ts'
import {formatEntry} from './format.ts'
import {formatLocators} from './locators.ts'
import type {Style} from './style.ts'
import {wordsFor} from './words.ts'

/** Raised labels that follow `bib_ref_display`, and a numbered list. */
export function builtInStyle(document: Document): Style {
  return {
    place: 'sup',
    hasList: true,
    listClasses: ['snek-bib'],
    format({groups, entries, link}) {
      const locale = localeOf(document)
      const words = wordsFor(locale)
      const formatDate = dateFormatter(locale)
      const display = document.settings.get('style.bib_ref_display')
      const labels = new Map(
        entries.map((entry, index) => [entry, label(display, entry, index + 1)])
      )

      return {
        entries: new Map(entries.map((entry) => [entry, formatEntry(entry, words, formatDate)])),
        groups: groups.map(({cites}) => {
          const hasCommas = display.includes(',') || cites.some(({locators}) => locators.length > 0)
          return cites.flatMap(({entry, locators}, index) => [
            ...(index > 0 ? [text(hasCommas ? '; ' : ', ')] : []),
            ...link(entry, [text(labels.get(entry) ?? '')]),
            ...(locators.length > 0 ? [text(`, ${formatLocators(locators, words)}`)] : [])
          ])
        })
      }
    }
  }
}

/** An entry that has none of the fields that `display` asks for shows its number. */
function label(display: string, entry: Entry, number: number): string {
  const {type, fields} = entry.record()
  const issued = entry.item().dates.get('issued')
  const year = issued && 'date-parts' in issued ? issued['date-parts'][0]?.[0] : fields.get('date')
  const derived = new Map(Object.entries({key: entry.key, type, year}))
  const values: string[] = []

  const filled = fillTemplate(display, (name) => {
    const value = name === 'number' ? number : (fields.get(fieldName(name)) ?? derived.get(name))
    const isNames = name === 'author' || name === 'editor'
    values.push(isNames ? String(value ?? '').replace(/[{}]/g, '') : String(value ?? ''))
    return values.at(-1)
  }).trim()
  return filled && (values.length === 0 || values.some(Boolean)) ? filled : String(number)
}
