import {foldKey, localeOf, type Run, type Site} from '@snekdown/core'
import {itemToRecord, recordToItem} from './csl/convert.ts'
import type {Item} from './csl/item.ts'
import {disambiguate, isAmbiguous, toItemDate} from './dates.ts'
import {rules} from './rules.ts'
import {wordsFor} from './words.ts'
import {type WorkRecord, workTypes} from './work-types.ts'

/** A work that can be cited, in two views: for the built-in style, and for CSL styles. */
export interface Work {
  key: string
  /** Other keys that reach it. */
  aliases?: readonly string[]
  site: Site
  /** Whether it comes from a reference manager. */
  imported: boolean
  record(): WorkRecord
  item(): Item
}

export function fieldName(typed: string): string {
  return foldKey(typed).replaceAll('-', '_')
}

export function typedWork(
  key: string,
  type: string,
  fields: ReadonlyMap<string, string>,
  site: Site
): Work {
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
export function importedWork(run: Run, key: string, site: Site, read: () => Item): Work {
  const item = once(() => {
    const item = read()
    for (const [name, date] of item.dates) {
      if (!('literal' in date) || !isAmbiguous(date.literal)) continue
      item.dates.set(name, toItemDate(disambiguate(run, date.literal, key, site)))
    }
    return item
  })
  const record = once(() => itemToRecord(item(), wordsFor(localeOf(run))))
  return {key: key.normalize(), site, imported: true, record, item}
}

/** Asks only for what any style needs: reference managers treat the rest as optional. */
export function checkImported(run: Run, work: Work): void {
  const {type, fields} = work.record()
  const essential = ['title', 'journal', 'date', ...(fields.has('editor') ? [] : ['author'])]
  const required = workTypes.get(type)?.required ?? []
  reportMissing(
    run,
    work,
    required.filter((name) => essential.includes(name))
  )
}

export function reportMissing(run: Run, work: Work, required: readonly string[]): void {
  const {type, fields} = work.record()
  const missing = required.filter((name) => !fields.has(name)).map((name) => `\`${name}\``)
  if (missing.length === 0) return
  const reason = `The ${type} \`${work.key}\` lacks ${missing.join(', ')}`
  run.report(rules['entry-missing-field'], reason, work.site)
}

function once<Value extends object>(create: () => Value): () => Value {
  let value: Value | undefined
  return () => {
    value ??= create()
    return value
  }
}
