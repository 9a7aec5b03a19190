import {type Document, foldKey, limitProblem, type Source} from '@snekdown/core'
import {type Entry, importedEntry} from '../entry.ts'
import {sitesIn} from '../offsets.ts'
import {rules} from '../rules.ts'
import {type BibtexRecord, scanBibtex} from './scan.ts'
import {toItem} from './to-item.ts'

/** A paper, its volume, and the set that the volume belongs to. */
const crossrefLevels = 3

const notInherited = new Set(['title', 'subtitle', 'shorttitle', 'doi'])

/** Reads one document's BibTeX files. Macros and `crossref` reach from one file into another. */
export function bibtexReader(document: Document): (source: Source) => Entry[] {
  const records = new Map<string, BibtexRecord>()
  const macros = new Map<string, string>()
  let expanded = 0

  return (source) => {
    const siteOf = sitesIn(source)
    const entries: Entry[] = []
    let latest = 0

    try {
      scanBibtex(source.text, macros, {
        record(record) {
          const site = siteOf(record.offset)
          records.set(foldKey(record.key), record)
          entries.push(
            importedEntry(document, record.key, site, () => {
              const parent = record.fields.get('crossref')
              if (parent && !parentOf(record)) {
                const reason = `\`${record.key}\` takes fields from \`${parent}\`, but no entry has that key`
                document.report(rules['entry-invalid'], reason, site)
              }
              return toItem(record.type, (...names) => fieldOf(record, names, crossrefLevels))
            })
          )
        },
        fault: (reason, offset) => document.report(rules['entry-invalid'], reason, siteOf(offset)),
        expand(length, offset) {
          latest = offset
          expanded += length
          if (expanded > document.limits.sourceBytes) {
            throw limitProblem(document.limits, 'sourceBytes')
          }
        }
      })
    } catch (error) {
      document.reportProblem(error, siteOf(latest))
    }
    return entries
  }

  function parentOf({fields}: BibtexRecord): BibtexRecord | undefined {
    return records.get(foldKey(fields.get('crossref')?.trim() ?? ''))
  }

  function fieldOf(record: BibtexRecord, names: string[], levels: number): string | undefined {
    const own = names.map((name) => record.fields.get(name)?.trim()).find(Boolean)
    const parent = levels > 1 ? parentOf(record) : undefined
    if (own || !parent) return own || undefined
    if (parent.type === record.type) return fieldOf(parent, names, levels - 1)
    // The parent's title is the title of the book that holds the child.
    const inherited = names
      .filter((name) => !notInherited.has(name))
      .flatMap((name) => (name.startsWith('book') ? [name, name.slice('book'.length)] : name))
    return fieldOf(parent, inherited, levels - 1)
  }
}
