import {foldKey} from '@snekdown/core'
import type {BibtexRecord} from './scan.ts'

type Fields = ReadonlyMap<string, string>

/** The longest chain of parents. A paper, its volume, the set and shared data make only four. */
const deepest = 8

const aliases = new Map([
  ['journal', 'journaltitle'],
  ['address', 'location'],
  ['archiveprefix', 'eprinttype'],
  ['primaryclass', 'eprintclass'],
  ['hyphenation', 'langid']
])

const neverInherited = /^(?:ids|crossref|xref|xdata|entrysubtype|options|shorthand|doi)$/
const dateFields = ['date', 'year', 'month', 'day']

/** Works out an entry's fields with those that `xdata` and `crossref` give it, as Biber does. */
export class Inheritance {
  readonly #records = new Map<string, BibtexRecord>()
  readonly #fields = new Map<BibtexRecord, Fields>()

  add(record: BibtexRecord): void {
    this.#records.set(foldKey(record.key), record)
    this.#fields.clear()
  }

  /** The keys of parents that no entry has. */
  missingFor(record: BibtexRecord): string[] {
    const keys = [...keysIn(record, 'xdata'), ...keysIn(record, 'crossref')]
    return keys.filter((key) => !this.#records.has(foldKey(key)))
  }

  /** Trimmed, none empty, and under BibLaTeX's names. */
  fieldsOf(record: BibtexRecord, depth = 0): Fields {
    const known = this.#fields.get(record)
    if (known) return known
    const fields = new Map<string, string>()
    // Cache it before the parents are read, so that a cycle ends here.
    this.#fields.set(record, fields)

    const take = (from: Iterable<[string, string]>): void => {
      const hasDate = fields.has('date') || fields.has('year')
      for (const [name, value] of from) {
        const isOverridden = fields.has(name) || (hasDate && /^(?:date|year)$/.test(name))
        if (value && !isOverridden && !(fields.has('date') && dateFields.includes(name)))
          fields.set(name, value)
      }
    }
    take(Array.from(record.fields, ([name, value]) => [aliases.get(name) ?? name, value.trim()]))
    if (depth >= deepest) return fields

    for (const data of this.#parents(record, 'xdata').reverse())
      take(this.fieldsOf(data, depth + 1))
    for (const parent of this.#parents(record, 'crossref')) {
      take(inheritedFields(parent.type, record.type, this.fieldsOf(parent, depth + 1)))
    }
    return fields
  }

  #parents(record: BibtexRecord, field: string): BibtexRecord[] {
    return keysIn(record, field).flatMap((key) => this.#records.get(foldKey(key)) ?? [])
  }
}

function keysIn({fields}: BibtexRecord, field: string): string[] {
  return fields.get(field)?.match(/[^\s,]+/g) ?? []
}

/** A parent's title is the title of the set, journal or book that holds the child. */
function inheritedFields(parent: string, child: string, fields: Fields): Map<string, string> {
  const inherited = new Map([...fields].filter(([name]) => !neverInherited.test(name)))
  if (parent === child) return inherited

  const holder = parent.startsWith('mv') ? 'main' : parent === 'periodical' ? 'journal' : 'book'
  const hasOwnTitle = inherited.has(`${holder}title`)
  for (const name of ['title', 'subtitle', 'titleaddon']) {
    const value = fields.get(name)
    if (value && !hasOwnTitle) inherited.set(holder + name, value)
    inherited.delete(name)
  }
  inherited.delete('shorttitle')

  const author = fields.get('author')
  if (author && /^(?:mv)?book$/.test(parent) && /^(?:in|bookin|supp)book$/.test(child)) {
    inherited.set('bookauthor', author)
  }
  return inherited
}
