import {
  type DataFile,
  type Document,
  didYouMean,
  fillTemplate,
  foldKey,
  hintAmong,
  isTable,
  type Site,
  textOf
} from '@snekdown/core'
import {parseDate} from './dates.ts'
import {type Entry, fieldName, reportMissing, typedEntry} from './entry.ts'
import {entryTypes, fieldNames} from './entry-types.ts'
import {rules} from './rules.ts'

/** The entries that a document can cite. */
export class Library {
  readonly #document: Document
  readonly #entries = new Map<string, Entry>()
  readonly #folded = new Map<string, Entry>()
  readonly #links = new Map<string, Entry>()

  constructor(document: Document) {
    this.#document = document
  }

  /** By its key, in another letter case if need be. An entry proper beats a link definition. */
  find(key: string): Entry | undefined {
    const folded = foldKey(key)
    return this.#entries.get(key.normalize()) ?? this.#folded.get(folded) ?? this.#links.get(folded)
  }

  /** A sentence that names the nearest key, or nothing. */
  suggest(key: string): string {
    return hintAmong(this.#document, key, () =>
      [...this.#entries.values(), ...this.#links.values()].map((entry) => entry.key)
    )
  }

  addLink(key: string, url: string, title: string | null | undefined, site: Site): void {
    if (this.#links.has(foldKey(key))) return
    const fields = new Map([['url', url]])
    if (title) fields.set('title', title)
    this.#links.set(foldKey(key), typedEntry(key, 'website', fields, site))
  }

  /** Add an entry as an author wrote it, and say what is wrong with it. */
  define(key: string, typed: Iterable<[string, string]>, site: Site): void {
    const fields = new Map<string, string>()
    for (const [name, value] of typed) {
      if (value.trim()) fields.set(fieldName(name), value.trim())
    }
    const type = this.#typeOf(key, fields, site)
    fields.delete('type')
    fields.delete('key')

    const entry = typedEntry(key, type, fields, site)
    this.#check(entry)
    this.add(entry)
  }

  defineAll(file: DataFile): void {
    for (const [key, table] of Object.entries(file.data)) {
      const site = file.siteOf([key])
      if (!isTable(table)) {
        const reason = `\`${key}\` is not an entry. Put its fields under a line \`[${key}]\``
        this.#document.report(rules['entry-invalid'], reason, site)
        continue
      }
      const fields = Object.entries(table).map(([name, value]): [string, string] => {
        const isNames = Array.isArray(value) && /^(?:author|editor)$/i.test(name)
        const text = isNames && textOf(value) ? value.join('; ') : textOf(value)
        if (text === undefined) {
          const reason = `\`${name}\` in the entry \`${key}\` must be text. A key with a dot needs quotes: \`["${key}.${name}"]\``
          this.#document.report(rules['entry-invalid'], reason, file.siteOf([key, name]))
        }
        return [name, text ?? '']
      })
      this.define(key, fields, site)
    }
  }

  /** A later entry replaces an earlier one with its key. */
  add(entry: Entry): void {
    const {reporter} = this.#document
    const earlier = this.#entries.get(entry.key)
    if (earlier && fingerprint(earlier) !== fingerprint(entry)) {
      const reason = `This replaces the entry \`${entry.key}\` at ${reporter.describe(earlier.site)}`
      reporter.add(rules['entry-duplicate'], reason, entry.site)
    }
    this.#entries.set(entry.key, entry)
    this.#folded.set(foldKey(entry.key), entry)
  }

  #typeOf(key: string, fields: ReadonlyMap<string, string>, site: Site): string {
    const typed = fields.get('type')?.toLowerCase().replace(/[-_ ]/g, '')
    const known = [...entryTypes.keys()].find((type) => type.replace('_', '') === typed)
    if (typed && !known) {
      const reason = `The entry \`${key}\` has the unknown type \`${fields.get('type')}\`${didYouMean(typed, entryTypes.keys())}`
      this.#document.report(rules['entry-invalid'], reason, site)
    }
    return known ?? (fields.has('url') ? 'website' : 'misc')
  }

  #check(entry: Entry): void {
    const {reporter, settings} = this.#document
    const {key, site} = entry
    const {type, fields} = entry.record()
    reportMissing(this.#document, entry, entryTypes.get(type)?.required ?? [])

    const displayed = new Set<string>()
    fillTemplate(
      settings.get('style.bib_ref_display'),
      (name) => void displayed.add(fieldName(name))
    )
    for (const [name, value] of fields) {
      if (!fieldNames.includes(name) && !displayed.has(name)) {
        const reason = `Unknown field \`${name}\` in the entry \`${key}\`${didYouMean(name, fieldNames)}`
        reporter.add(rules['entry-unknown-field'], reason, site)
      } else if ((name === 'date' || name === 'accessed_at') && !parseDate(value)) {
        const reason = `\`${value}\` is not a date, and is shown as typed. Write \`2020-08-20\`, \`20.08.2020\` or a year`
        reporter.add(rules['entry-invalid'], reason, site)
      }
    }
  }
}

function fingerprint(entry: Entry): string {
  return JSON.stringify([...entry.record().fields].sort())
}
