import {readdirSync, statSync} from 'node:fs'
import {type FileSystem, foldKey, type Loader} from '@snekdown/core'
import {basename, dirname, join} from 'pathe'

/**
 * The disk as one build saw it. Each path is noted just before it is used, so an edit in the
 * middle of the build shows as a change, without relying on the clock.
 */
export class Snapshot {
  readonly #stampOf: (path: string) => string
  readonly #stamps = new Map<string, string>()
  readonly #listings = new Map<string, string[]>()
  #matters: (path: string) => boolean = () => true

  /** `unsaved` gives what stands for the state of a file that an editor has open. */
  constructor(unsaved?: (path: string) => string | undefined) {
    this.#stampOf = (path) => unsaved?.(path) ?? stampOf(path)
  }

  /** A file system that notes here what is asked of `disk`. */
  record(disk: FileSystem): FileSystem {
    const note = (path: string): string => {
      if (!this.#stamps.has(path)) this.#stamps.set(path, this.#stampOf(path))
      return path
    }
    return {
      stat: (path) => disk.stat(note(path)),
      read: (path) => disk.read(note(path)),
      realPath: (path) => disk.realPath(path),
      list: (folder) => {
        if (!this.#listings.has(folder)) this.#listings.set(folder, namesIn(folder))
        return disk.list(folder)
      }
    }
  }

  /** Leave out the build's own files, and names in a folder that it would not have looked at. */
  narrow(loader: Loader, written: readonly string[]): void {
    // Listings are by real path, and default names match in any letter case.
    const real = (folder: string): string => {
      try {
        return loader.confine(folder)
      } catch {
        return folder
      }
    }
    const key = (path: string): string => foldKey(join(real(dirname(path)), basename(path)))
    const globbed = new Set([...loader.globbed.keys()].map(real))
    const wanted = new Set([...loader.missing].map(key))
    const own = new Set(written.map(key))

    for (const path of written) this.#stamps.delete(path)
    this.#matters = (path) =>
      !own.has(foldKey(path)) && (globbed.has(dirname(path)) || wanted.has(foldKey(path)))
  }

  /** The folders in which a change would happen. Some may not exist. */
  folders(): Set<string> {
    const files = [...this.#stamps].filter(([, stamp]) => stamp !== 'other')
    return new Set([...files.map(([path]) => dirname(path)), ...this.#listings.keys()])
  }

  /** Whether anything has changed since the build, or since the last call. */
  refresh(): boolean {
    const changed: string[] = []
    for (const [path, old] of this.#stamps) {
      const stamp = this.#stampOf(path)
      if (stamp !== old) changed.push(path)
      this.#stamps.set(path, stamp)
    }
    for (const [folder, old] of this.#listings) {
      const names = namesIn(folder)
      const relevant = (all: string[]): string =>
        all.filter((name) => this.#matters(join(folder, name))).join('/')
      if (names.join('/') !== old.join('/') && relevant(names) !== relevant(old))
        changed.push(folder)
      this.#listings.set(folder, names)
    }
    return changed.length > 0
  }
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path, {throwIfNoEntry: false})
    if (!stats) return 'missing'
    return stats.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : 'other'
  } catch {
    return 'missing'
  }
}

/** Without the swap files and backups of editors. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !/^[.#]|~$|\.tmp$/.test(name))
      .sort()
  } catch {
    return []
  }
}
