import {
  type DataFile,
  defineState,
  isTable,
  type Run,
  type Site,
  type Source,
  type Table,
  textOf,
  valueAt
} from '@snekdown/core'
import {rules} from '../rules.ts'

export interface Entry {
  value: unknown
  site: Site
}

/** The tables of Snekdown's own settings, which front matter may hold too. */
const ownTables =
  /^(?:metadata|features|imports|pdf|docx|odt|pandoc|site|images|style|labels|math|kinds|custom_attributes)$/

/** A document's metadata, from all of its blocks and files. It knows which keys were asked for. */
export class MetadataStore {
  readonly #files: DataFile[] = []
  readonly #aside: DataFile[] = []
  readonly #ignored: DataFile[] = []
  readonly #byFile = new Map<string | undefined, DataFile[]>()
  readonly #used = new Set<string>()

  /** Rewrites each title and name before it is parsed. Quarto fills in its shortcodes here. */
  fill = (typed: string, _site: Site): string => typed

  /** A later value replaces an earlier one. */
  add(file: DataFile): void {
    this.#files.push(file)
  }

  /** Add keys that the author did not type as such. Any other value wins, and none is reported. */
  addImplied(file: DataFile): void {
    this.#files.unshift(file)
    for (const key of Object.keys(file.data)) this.#used.add(key)
  }

  /** Add keys that only `everywhere` finds, such as those for another format. */
  addAside(file: DataFile): void {
    this.#aside.push(file)
  }

  /** Add keys that have no effect where they stand, such as the `author` of a chapter. */
  addIgnored(file: DataFile): void {
    this.#ignored.push(file)
  }

  /** The last value of one of these keys, each of which may be a path with dots. */
  get(...keys: string[]): Entry | undefined {
    return this.#entries(this.#files, keys).at(-1)
  }

  /** Every value of a key, the earliest first. */
  all(key: string): Entry[] {
    return this.#entries(this.#files, [key])
  }

  text(...keys: string[]): string | undefined {
    return textOf(this.get(...keys)?.value)
  }

  isOn(...keys: string[]): boolean {
    return isTrue(this.get(...keys))
  }

  /** Each item of each value of these keys, wherever they stand. */
  everywhere(...keys: string[]): Entry[] {
    return this.#entries([...this.#files, ...this.#aside], keys).flatMap(itemsOf)
  }

  /** Each item of each value of a key that holds for this format. */
  items(key: string): Entry[] {
    return this.all(key).flatMap(itemsOf)
  }

  /** Whether `filters` names one whose name or path matches. */
  hasFilter(name: RegExp): boolean {
    return this.items('filters').some(({value}) => name.test(String(value)))
  }

  /** Add keys that hold for one file of a book, and that `isOnFor` finds. The first value wins. */
  addFor(source: Source, file: DataFile): void {
    this.#byFile.set(source.path, [...(this.#byFile.get(source.path) ?? []), file])
  }

  ownValue(source: Source, key: string): Entry | undefined {
    return this.#entries(this.#byFile.get(source.path) ?? [], [key]).at(0)
  }

  /** As `isOn`, where a chapter's own value wins. A file has that of the chapter that includes it. */
  isOnFor(source: Source, key: string): boolean {
    const own = this.ownValue(source, key)
    if (own) return isTrue(own)
    return source.importedAt ? this.isOnFor(source.importedAt.source, key) : this.isOn(key)
  }

  /** One message for each block, of the keys that nothing has asked for. */
  reportUnused(run: Run): void {
    const said = new Set<string>()
    const ignored = new Set(this.#ignored)
    for (const file of [...this.#files, ...ignored]) {
      const {data, siteOf} = file
      const unused = ignored.has(file) ? Object.keys(data) : this.#unusedIn(data)
      const keys = unused.filter((key) => !said.has(key))
      if (keys.length === 0) continue
      for (const key of keys) said.add(key)
      const names = keys.map((key) => `\`${key}\``).join(', ')
      const reason =
        keys.length > 1
          ? `These settings have no effect: ${names}`
          : `The setting ${names} has no effect`
      run.report(rules['metadata-ignored'], reason, siteOf(keys[0]?.split('.') ?? []))
    }
  }

  /** Of a table in which some keys were asked for, the others are named, as `crossref.title-delim`. */
  #unusedIn(data: Table): string[] {
    const used = [...this.#used]
    const isUsed = (path: string): boolean =>
      used.some((key) => key === path || key.startsWith(`${path}.`))
    return Object.entries(data).flatMap(([key, value]) => {
      if (this.#used.has(key) || ownTables.test(key)) return []
      if (!isTable(value) || !isUsed(key)) return key
      return Object.keys(value)
        .map((inner) => `${key}.${inner}`)
        .filter((path) => !isUsed(path))
    })
  }

  #entries(files: DataFile[], keys: string[]): Entry[] {
    for (const key of keys) this.#used.add(key)
    return files.flatMap(({data, siteOf}) =>
      keys.flatMap((key) => {
        const path = key.split('.')
        const value = valueAt(data, path)
        return value === undefined ||
          value === null ||
          (value === false && /^(?:(?:sub)?title|author|date)$/.test(key))
          ? []
          : {value, site: siteOf(path)}
      })
    )
  }
}

function isTrue(entry: Entry | undefined): boolean {
  return /^(?:true|yes)$/i.test(String(entry?.value))
}

function itemsOf({value, site}: Entry): Entry[] {
  return [value].flat().map((item) => ({value: item, site}))
}

export const metadataOf = defineState(() => new MetadataStore())
