import {limitProblem, localeOf, type Run, type Site, type Source, sitesIn} from '@snekdown/core'
import {type Item, packItem, unpackItem} from '../csl/item.ts'
import {Memo} from '../memo.ts'
import {Recent} from '../recent.ts'
import {rules} from '../rules.ts'
import {importedWork, type Work} from '../work.ts'
import {type Contents, Database} from './database.ts'

const databases = new Recent<Database>(2)

/**
 * Reads one document's BibTeX files. Their keys and the entries that were needed are kept in the
 * cache, so the files are parsed again only when one changes or a further entry is cited.
 */
export class BibtexReader {
  readonly #run: Run
  readonly #sources: readonly Source[]
  readonly #memo: Memo
  #parsed: Database | undefined

  constructor(run: Run, sources: readonly Source[]) {
    const key = [localeOf(run), JSON.stringify(run.limits), ...sources.map(({text}) => text)]
    this.#run = run
    this.#sources = sources
    this.#memo = new Memo(sources.length > 0 ? run.cache : undefined, 'bibtex', key)
  }

  read(source: Source): Work[] {
    const run = this.#run
    const file = this.#sources.indexOf(source)
    const siteOf = sitesIn(source)
    const contents = this.#memo.get(`${file}`, () => this.#database().files[file] as Contents)

    for (const {reason, offset} of contents.faults) {
      run.report(rules['entry-invalid'], reason, siteOf(offset))
    }
    if (contents.overflow !== undefined) {
      run.reportProblem(limitProblem(run.limits, 'sourceBytes'), siteOf(contents.overflow))
    }
    return contents.entries.map(({key, aliases, offset}) => {
      const site = siteOf(offset)
      return {...importedWork(run, key, site, () => this.#item(file, offset, key, site)), aliases}
    })
  }

  /** Call this once the cited entries have been read. */
  save(): void {
    this.#memo.save()
  }

  #item(file: number, offset: number, key: string, site: Site): Item {
    const run = this.#run
    const {item, missingParents, unknownCommands} = this.#memo.get(`${file}:${offset}`, () => {
      const converted = this.#database().convert(file, offset, localeOf(run))
      return {...converted, item: packItem(converted.item)}
    })

    for (const parent of missingParents) {
      const reason = `\`${key}\` takes fields from \`${parent}\`, but no entry has that key`
      run.report(rules['entry-invalid'], reason, site)
    }
    if (unknownCommands.length > 0) {
      const commands = unknownCommands.map((command) => `\`${command}\``).join(', ')
      const reason = `The entry \`${key}\` has TeX that cannot be read: ${commands}. Write it as text, or define it in \`@preamble\``
      run.report(rules['entry-tex-unknown'], reason, site)
    }
    return unpackItem(item)
  }

  #database(): Database {
    const texts = this.#sources.map(({text}) => text)
    const {cache, limits} = this.#run
    const parse = (): Database => new Database(texts, limits)
    // A host has no cache, and each of its pages would parse the files again.
    this.#parsed ??= cache
      ? parse()
      : databases.get([JSON.stringify(limits), ...texts].join('\0'), parse)
    return this.#parsed
  }
}
