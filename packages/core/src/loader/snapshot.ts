import {basename, dirname, join} from 'pathe'
import type {Dependencies} from '../file-data-types.ts'
import {foldKey} from '../keys.ts'
import type {FileSystem} from './file-system.ts'

type Stats = ReturnType<FileSystem['stat']>

/** What is known of a path, as JSON. */
export interface PathRecord {
  stats: Stats
  /** When `stats` was taken. */
  at: number
  /** Of a file that was read, where content is compared. */
  checksum?: string
  /** Of a folder that was listed. */
  names?: string[]
  /** The folded names whose coming or going counts. */
  wanted?: string[]
  /** Whether other names count too, since a pattern may match them. */
  isSearched?: boolean
}

export interface SnapshotOptions {
  /** Whether a file that is saved with the same content counts as unchanged. @default false */
  comparesContent?: boolean
  /** The `records` of an earlier snapshot. */
  records?: Iterable<[string, PathRecord]>
}

/** Two changes this close together can leave the same time on a file, on the coarsest disks. */
const clockStepMilliseconds = 2000

/** Hidden files, and the swap files and backups of editors. */
const scratchName = /^[.#]|~$|\.tmp$/

/**
 * A file system that records its answers, and can tell later whether they still hold. A path is
 * recorded before it is read, so an edit in the middle of a build shows as a change.
 */
export class Snapshot implements FileSystem {
  readonly records: Map<string, PathRecord>
  readonly #files: FileSystem
  readonly #comparesContent: boolean
  #written = new Set<string>()

  constructor(files: FileSystem, {comparesContent = false, records}: SnapshotOptions = {}) {
    this.#files = files
    this.#comparesContent = comparesContent
    this.records = new Map(records)
  }

  stat(path: string): Stats {
    return this.#record(path).stats
  }

  read(path: string): Uint8Array {
    const record = this.#record(path)
    const bytes = this.#files.read(path)
    if (this.#comparesContent) record.checksum ??= checksumOf(bytes)
    return bytes
  }

  list(folder: string): string[] {
    const record = this.#record(folder)
    const names = this.#files.list(folder)
    record.names ??= names.toSorted()
    return names
  }

  realPath(path: string): string {
    return this.#files.realPath(path)
  }

  /** Call this after a build, to say which names in folders count. Its `written` files never do. */
  narrow({missing, folders}: Dependencies, written: readonly string[] = []): void {
    // Folders are listed by their real paths.
    const real = (folder: string): string => (this.stat(folder) ? this.realPath(folder) : folder)
    for (const folder of folders) this.#record(real(folder)).isSearched = true
    for (const path of missing) {
      const record = this.#record(real(dirname(path)))
      record.wanted ??= []
      record.wanted.push(foldKey(basename(path)))
    }
    this.#written = new Set(written.map((path) => join(real(dirname(path)), basename(path))))
    for (const path of written) this.records.delete(path)
  }

  /** Whether anything has changed since the build, or since the last call. */
  refresh(): boolean {
    let hasChanged = false
    for (const [path, old] of this.records) {
      const now = this.#reread(path, old)
      this.records.set(path, now)
      hasChanged ||= this.#fingerprint(path, now) !== this.#fingerprint(path, old)
    }
    return hasChanged
  }

  #record(path: string): PathRecord {
    const record = this.records.get(path) ?? {at: Date.now(), stats: this.#files.stat(path)}
    this.records.set(path, record)
    return record
  }

  #reread(path: string, old: PathRecord): PathRecord {
    const now = {...old, at: Date.now(), stats: this.#files.stat(path)}
    const changed = now.stats?.changed ?? Infinity
    if (changed === old.stats?.changed && changed < old.at - clockStepMilliseconds) return old
    try {
      if (old.checksum) now.checksum = checksumOf(this.#files.read(path))
      if (old.names) now.names = this.#files.list(path).toSorted()
      return now
    } catch {
      // It has gone or become unreadable, which the next build will report.
      return {at: now.at, stats: now.stats}
    }
  }

  #fingerprint(path: string, {stats, checksum, names, wanted, isSearched}: PathRecord): string {
    if (stats?.kind === 'file') return checksum ?? `${stats.size} ${stats.changed}`
    const counts = (name: string): boolean | undefined =>
      (wanted?.includes(foldKey(name)) || (isSearched && !scratchName.test(name))) &&
      !this.#written.has(join(path, name))
    return `${stats?.kind} ${names?.filter(counts).join('/')}`
  }
}

/** FNV-1a, and the length. `node:crypto` would not run in a browser. */
function checksumOf(bytes: Uint8Array): string {
  let hash = 0x811c9dc5
  for (let index = 0; index < bytes.length; index++) {
    hash = Math.imul(hash ^ (bytes[index] as number), 0x01000193)
  }
  return `${bytes.length}:${hash}`
}
