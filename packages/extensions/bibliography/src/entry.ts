import {type Document, foldKey, localeOf, type Site} from '@snekdown/core'
import {itemToRecord, recordToItem} from './csl/convert.ts'
import type {Item} from './csl/item.ts'
import {entryTypes} from './entry-types.ts'
import {rules} from './rules.ts'
import {wordsFor} from './words.ts'

/** A work in Snekdown's own types and fields. Values are plain text. */
export interface EntryRecord {
  type: string
  fields: ReadonlyMap<string, string>
}

/** A work that can be cited, in two views: for the built-in style, and for CSL styles. */
export interface Entry {
  key: string
  site: Site
  /** Whether it comes from a reference manager. */
  imported: boolean
  record(): EntryRecord
  item(): Item
}

export function fieldName(typed: string): string {
  return foldKey(typed).replaceAll('-', '_')
}

export function typedEntry(
  key: string,
  type: string,
  fields: ReadonlyMap<string, string>,
  site: Site
): Entry {
  const record = {type, fields}
  return {
    key: key.normalize(),
    site,
    imported: false,
    record: () => record,
    item: once(() => recordToItem(record))
  }
}

/** An export holds a whole library, so an entry is converted and checked only once it is cited. */
export function importedEntry(
  document: Document,
  key: string,
  site: Site,
  read: () => Item
): Entry {
  const item = once(read)
  const record = once(() => itemToRecord(item(), wordsFor(localeOf(document))))
  return {key: key.normalize(), site, imported: true, record, item}
}

/** Asks only for what any style needs: reference managers treat the rest as optional. */
export function checkImported(document: Document, entry: Entry): void {
  const {type, fields} = entry.record()
  const essential = ['title', 'journal', 'date', ...(fields.has('editor') ? [] : ['author'])]
  const required = entryTypes.get(type)?.required ?? []
  reportMissing(
    document,
    entry,
    required.filter((name) => essential.includes(name))
  )
}

export function reportMissing(document: Document, entry: Entry, required: readonly string[]): void {
  const {type, fields} = entry.record()
  const missing = required.filter((name) => !fields.has(name)).map((name) => `\`${name}\``)
  if (missing.length === 0) return
  const reason = `The ${type} \`${entry.key}\` lacks ${missing.join(', ')}`
  document.report(rules['entry-missing-field'], reason, entry.site)
}

function once<Value extends object>(create: () => Value): () => Value {
  let value: Value | undefined
  return () => {
    value ??= create()
    return value
  }
}
