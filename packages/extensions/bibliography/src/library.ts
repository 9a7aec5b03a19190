import {
  type DataFile,
  defineState,
  didYouMean,
  fillTemplate,
  foldKey,
  hintAmong,
  isTable,
  type Run,
  type Site,
  symbolsOf,
  textOf
} from '@snekdown/core'
import {disambiguate, isAmbiguous, parseDate} from './dates.ts'
import {rules} from './rules.ts'
import {fieldName, reportMissing, typedWork, type Work} from './work.ts'
import {fieldNames, workTypes} from './work-types.ts'

const dateFields = ['date', 'accessed_at']

export const libraryOf = defineState((run) => new Library(run))

/** The entries that a document can cite. */
export class Library {
  readonly #run: Run
  readonly #works = new Map<string, Work>()
  readonly #folded = new Map<string, Work>()
  readonly #aliases = new Map<string, Work>()
  readonly #links = new Map<string, Work>()

  constructor(run: Run) {
    this.#run = run
  }

  /** By its key, in another letter case if need be. An entry proper beats a link definition. */
  find(key: string): Work | undefined {
    const folded = foldKey(key)
    return (
      this.#works.get(key.normalize()) ??
      this.#folded.get(folded) ??
      this.#aliases.get(folded) ??
      this.#links.get(folded)
    )
  }

  /** As `find`, for a key that the document uses. An unknown one is reported. */
  use(key: string, site: Site, what = 'entry'): Work | undefined {
    const work = this.find(key)
    symbolsOf(this.#run).use('work', work?.key ?? key, site)
    if (work) return work
    const hint = hintAmong(this.#run, key, () =>
      [...this.#works.values(), ...this.#links.values()].map((known) => known.key)
    )
    this.#run.report(rules['citation-unknown'], `No ${what} has the key \`${key}\`${hint}`, site)
    return undefined
  }

  /** Every entry but the link definitions. */
  all(): Work[] {
    return [...this.#works.values()]
  }

  addLink(key: string, url: string, title: string | null | undefined, site: Site): void {
    if (this.#links.has(foldKey(key))) return
    const fields = new Map([['url', url]])
    if (title) fields.set('title', title)
    this.#links.set(foldKey(key), typedWork(key, 'website', fields, site))
  }

  /** Add an entry as an author wrote it, and say what is wrong with it. */
  define(key: string, typed: Iterable<[string, string]>, site: Site): void {
    const fields = new Map<string, string>()
    for (const [name, value] of typed) {
      if (value.trim()) fields.set(fieldName(name), value.trim())
    }
    for (const name of dateFields) {
      const date = fields.get(name) ?? ''
      if (isAmbiguous(date)) fields.set(name, disambiguate(this.#run, date, key, site))
    }
    const type = this.#typeOf(key, fields, site)
    fields.delete('type')
    fields.delete('key')

    const work = typedWork(key, type, fields, site)
    this.#check(work)
    this.add(work)
  }

  defineAll(file: DataFile): void {
    for (const [key, table] of Object.entries(file.data)) {
      const site = file.siteOf([key])
      if (!isTable(table)) {
        const reason = `\`${key}\` is not an entry. Put its fields under a line \`[${key}]\``
        this.#run.report(rules['entry-invalid'], reason, site)
        continue
      }
      const fields = Object.entries(table).map(([name, value]): [string, string] => {
        const isNames = Array.isArray(value) && /^(?:author|editor)$/i.test(name)
        const text = isNames && textOf(value) ? value.join('; ') : textOf(value)
        if (text === undefined) {
          const reason = `\`${name}\` in the entry \`${key}\` must be text. A key with a dot needs quotes: \`["${key}.${name}"]\``
          this.#run.report(rules['entry-invalid'], reason, file.siteOf([key, name]))
        }
        return [name, text ?? '']
      })
      this.define(key, fields, site)
    }
  }

  /** A later entry replaces an earlier one with its key. */
  add(work: Work): void {
    const {reporter} = this.#run
    const earlier = this.#works.get(work.key)
    if (earlier && fingerprint(earlier) !== fingerprint(work)) {
      const reason = `This replaces the entry \`${work.key}\` at ${reporter.describe(earlier.site)}`
      reporter.add(rules['entry-duplicate'], reason, work.site)
    }
    this.#works.set(work.key, work)
    this.#folded.set(foldKey(work.key), work)
    for (const alias of work.aliases ?? []) this.#aliases.set(foldKey(alias), work)
    symbolsOf(this.#run).define('work', work.key, work.site)
  }

  #typeOf(key: string, fields: ReadonlyMap<string, string>, site: Site): string {
    const typed = fields.get('type')?.toLowerCase().replace(/[-_ ]/g, '')
    const known = [...workTypes.keys()].find((type) => type.replace('_', '') === typed)
    if (typed && !known) {
      const reason = `The entry \`${key}\` has the unknown type \`${fields.get('type')}\`${didYouMean(typed, workTypes.keys())}`
      this.#run.report(rules['entry-invalid'], reason, site)
    }
    return known ?? (fields.has('url') ? 'website' : 'misc')
  }

  #check(work: Work): void {
    const {reporter, settings} = this.#run
    const {key, site} = work
    const {type, fields} = work.record()
    reportMissing(this.#run, work, workTypes.get(type)?.required ?? [])

    const displayed = new Set<string>()
    fillTemplate(
      settings.get('style.bib_ref_display'),
      (name) => void displayed.add(fieldName(name))
    )
    for (const [name, value] of fields) {
      if (!fieldNames.includes(name) && !displayed.has(name)) {
        const reason = `Unknown field \`${name}\` in the entry \`${key}\`${didYouMean(name, fieldNames)}`
        reporter.add(rules['entry-unknown-field'], reason, site)
      } else if (dateFields.includes(name) && !parseDate(value) && !isAmbiguous(value)) {
        const reason = `\`${value}\` is not a date, and is shown as typed. Write \`2020-08-20\`, \`20.08.2020\` or a year`
        reporter.add(rules['entry-invalid'], reason, site)
      }
    }
  }
}

function fingerprint(work: Work): string {
  return JSON.stringify([...work.record().fields].sort())
}
