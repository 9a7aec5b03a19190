import type {Limits} from '@snekdown/core'
import {TextMacros} from '@snekdown/math/tex'
import type {Item} from '../csl/item.ts'
import {Fields} from './fields.ts'
import {Inheritance} from './inherit.ts'
import {decodeLatex, isKnownCommand} from './latex.ts'
import {type BibtexRecord, scanBibtex} from './scan.ts'
import {toItem} from './to-item.ts'

/** What one file holds. */
export interface Contents {
  entries: {key: string; aliases: string[]; offset: number}[]
  faults: {reason: string; offset: number}[]
  /** Where reading stopped, since `@string` macros had expanded to too much text. */
  overflow?: number
}

export interface Converted {
  item: Item
  missingParents: string[]
  unknownCommands: string[]
}

class Overflow extends Error {}

/** One document's BibTeX files, parsed. Macros and `crossref` reach from one file into another. */
export class Database {
  readonly files: Contents[] = []
  readonly #records: Map<number, BibtexRecord>[] = []
  readonly #inheritance = new Inheritance()
  readonly #texMacros: TextMacros
  readonly #strings = new Map<string, string>()
  readonly #converted = new Map<string, Converted>()
  /** How much more text `@string` macros may insert. */
  #room: number

  constructor(texts: readonly string[], limits: Limits) {
    this.#texMacros = new TextMacros(limits)
    this.#room = limits.sourceBytes
    for (const text of texts) this.#scan(text)
  }

  /** The entry that starts at an offset of a file. */
  convert(file: number, offset: number, locale: string): Converted {
    const key = `${file} ${offset} ${locale}`
    const converted = this.#converted.get(key) ?? this.#convert(file, offset, locale)
    this.#converted.set(key, converted)
    return converted
  }

  #convert(file: number, offset: number, locale: string): Converted {
    const record = this.#records[file]?.get(offset) as BibtexRecord
    const unknown = new Set<string>()
    const decode = (latex: string): string => {
      const expanded = this.#texMacros.expandAll(escapePercent(latex), isKnownCommand)
      return decodeLatex(expanded ?? latex, (name) => unknown.add(name))
    }
    const fields = new Fields(this.#inheritance.fieldsOf(record), locale, decode)
    return {
      item: toItem(record.type, fields),
      missingParents: this.#inheritance.missingFor(record),
      unknownCommands: [...unknown]
    }
  }

  #scan(text: string): void {
    const contents: Contents = {entries: [], faults: []}
    const records = new Map<number, BibtexRecord>()
    this.files.push(contents)
    this.#records.push(records)

    try {
      scanBibtex(text, this.#strings, {
        record: (record) => {
          const {type, key, fields, offset} = record
          this.#inheritance.add(record)
          // These hold fields for other entries, or lists of them, and are no works.
          if (type === 'xdata' || type === 'set') return
          records.set(offset, record)
          contents.entries.push({key, aliases: fields.get('ids')?.match(/[^\s,]+/g) ?? [], offset})
        },
        preamble: (latex) => this.#texMacros.define(escapePercent(latex)),
        fault: (reason, offset) => contents.faults.push({reason, offset}),
        expand: (length, offset) => {
          this.#room -= length
          if (this.#room >= 0) return
          contents.overflow = offset
          throw new Overflow()
        }
      })
    } catch (error) {
      if (!(error instanceof Overflow)) throw error
    }
  }
}

/** In a field, `%` starts no comment. */
function escapePercent(latex: string): string {
  return latex.replace(/(?<!\\)%/g, '\\%')
}
