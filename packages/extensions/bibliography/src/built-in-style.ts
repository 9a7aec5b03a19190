import {fillTemplate, localeOf, type Run, withBraces} from '@snekdown/core'
import {text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {dateFormatter} from './dates.ts'
import {formatWork} from './format.ts'
import {formatLocators, hasFixedOrder, spacedPrefix, spacedSuffix} from './locators.ts'
import {shortNames} from './names.ts'
import {richText, withTex} from './rich-text.ts'
import type {Cite, Group, Style} from './style.ts'
import {wordsFor} from './words.ts'
import {fieldName, type Work} from './work.ts'
import {fieldNames} from './work-types.ts'

/** Labels that follow `bib_ref_display`, and a numbered list. */
export function builtInStyle(run: Run): Style {
  return {
    asNotes: false,
    hasList: true,
    ordered: true,
    format({groups, works, hasFootnotes, link}) {
      const locale = localeOf(run)
      const words = wordsFor(locale)
      const formatDate = dateFormatter(locale)
      const {display, raised, open, close} = citationFormOf(run, hasFootnotes)
      const numbers = new Map(works.map((work, index) => [work, index + 1]))
      const numberOf = ({work}: Cite): number => numbers.get(work) ?? 0

      const formatCite = (cite: Cite, group: Group): PhrasingContent[] => [
        ...spacedPrefix(cite),
        ...link(cite.work, group, [text(label(display, cite.work, numberOf(cite)))]),
        ...(cite.locators.length > 0 ? [text(`, ${formatLocators(cite.locators, words)}`)] : []),
        ...spacedSuffix(cite)
      ]
      const formatGroup = (group: Group): PhrasingContent[] => {
        const {cites} = group
        const sorts = open && display.includes('number') && !hasFixedOrder(cites)
        const hasCommas =
          display.includes(',') ||
          cites.some(({locators, suffix}) => locators.length > 0 || suffix.length > 0)
        const inner = (sorts ? cites.toSorted((a, b) => numberOf(a) - numberOf(b)) : cites).flatMap(
          (cite, index) => [
            ...(index > 0 ? [text(hasCommas ? '; ' : ', ')] : []),
            ...formatCite(cite, group)
          ]
        )
        return open ? [text(open), ...inner, text(close)] : inner
      }

      return {
        raised,
        works: new Map(works.map((work) => [work, formatWork(work, words, formatDate)])),
        groups: groups.map(formatGroup),
        authors: groups.map(({cites: [first]}) =>
          first?.narrative ? richText(nameOf(first.work, words.and)) : undefined
        )
      }
    }
  }
}

/** How a sentence names a work. */
function nameOf(work: Work, and: string): string {
  const {names, texts} = work.item()
  const authors = shortNames(names.get('author') ?? names.get('editor'), and)
  return authors || (texts.get('title-short') ?? texts.get('title') ?? '')
}

interface CitationForm {
  /** The text for one work. */
  display: string
  raised: boolean
  /** The brackets around a whole group, if it stands in the line. */
  open: string
  close: string
}

function citationFormOf({settings}: Run, hasFootnotes: boolean): CitationForm {
  const isChosen = settings.siteOf('style.bib_ref_display') !== undefined
  // Use brackets if there are footnotes, whose marks look like raised citations.
  const typed = hasFootnotes && !isChosen ? '[{{number}}]' : settings.get('style.bib_ref_display')
  const display = withBraces(typed, (word) => ['key', 'type', 'year', ...fieldNames].includes(word))
  const [, open = '', inner = '', close = ''] = /^([[(])([^[\]()]+)([\])])$/.exec(display) ?? []
  const isInLine = open !== '' && (!isChosen || settings.get('style.class') !== undefined)
  const raised = settings.get('style.bib_ref_raised') ?? !isInLine
  return open && !raised
    ? {display: inner, raised, open, close}
    : {display, raised, open: '', close: ''}
}

/** An entry that has none of the fields that `display` asks for shows its number. */
function label(display: string, work: Work, number: number): string {
  const {type, fields} = work.record()
  const issued = work.item().dates.get('issued')
  const year = issued && 'date-parts' in issued ? issued['date-parts'][0]?.[0] : fields.get('date')
  const derived = new Map(Object.entries({key: work.key, type, year}))
  const values: string[] = []

  const filled = fillTemplate(display, (name) => {
    const value = name === 'number' ? number : (fields.get(fieldName(name)) ?? derived.get(name))
    const isNames = name === 'author' || name === 'editor'
    values.push(isNames ? String(value ?? '').replace(/[{}]/g, '') : String(value ?? ''))
    return values.at(-1)
  }).trim()
  return filled && (values.length === 0 || values.some(Boolean)) ? withTex(filled) : String(number)
}
