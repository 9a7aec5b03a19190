import type {FileSystem} from '@snekdown/core'

type Stats = ReturnType<FileSystem['stat']>

interface Seen {
  stats: Stats
  /** When the path was last known to be as noted. */
  at: number
  bytes?: Uint8Array
  names?: string
}

/** Two changes this close together can leave the same time on a file, on the coarsest disks. */
const clockStepMilliseconds = 2000

/** A file system that remembers its answers, so that it can tell later whether they still hold. */
export class Snapshot implements FileSystem {
  readonly #files: FileSystem
  readonly #seen = new Map<string, Seen>()

  constructor(files: FileSystem) {
    this.#files = files
  }

  /** How many paths `isCurrent` has to look at. */
  get size(): number {
    return this.#seen.size
  }

  stat(path: string): Stats {
    return this.#note(path).stats
  }

  read(path: string): Uint8Array {
    const seen = this.#note(path)
    seen.bytes ??= this.#files.read(path)
    return seen.bytes
  }

  list(folder: string): string[] {
    const seen = this.#note(folder)
    const names = this.#files.list(folder)
    seen.names ??= joined(names)
    return names
  }

  realPath(path: string): string {
    return this.#files.realPath(path)
  }

  isCurrent(): boolean {
    try {
      for (const [path, seen] of this.#seen) if (!this.#holds(path, seen)) return false
      return true
    } catch {
      // A file has become unreadable, which the next reading will report.
      return false
    }
  }

  #note(path: string): Seen {
    const seen = this.#seen.get(path) ?? {at: Date.now(), stats: this.#files.stat(path)}
    this.#seen.set(path, seen)
    return seen
  }

  #holds(path: string, seen: Seen): boolean {
    const at = Date.now()
    const stats = this.#files.stat(path)
    if (stats?.kind !== seen.stats?.kind) return false
    const {changed} = stats ?? {}
    const isSettled = changed !== undefined && changed < seen.at - clockStepMilliseconds
    if (isSettled && changed === seen.stats?.changed) return true

    if (seen.bytes && !areEqual(seen.bytes, this.#files.read(path))) return false
    if (seen.names !== undefined && seen.names !== joined(this.#files.list(path))) return false
    Object.assign(seen, {at, stats})
    return true
  }
}

function joined(names: readonly string[]): string {
  return names.toSorted().join('/')
}

function areEqual(left: Uint8Array, right: Uint8Array): boolean {
  if (left.length !== right.length) return false
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false
  return true
}
