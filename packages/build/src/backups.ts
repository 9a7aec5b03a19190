import {createHash} from 'node:crypto'
import {existsSync, mkdtempSync, readFileSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {makeFolder} from '@snekdown/compiler'
import {basename, join} from 'pathe'

type Content = string | Uint8Array

/**
 * Copies of the files that builds replace, and a record of what builds wrote. Both are in
 * subfolders of the cache's folder, which neither eviction nor `clear-cache` touches.
 */
export class Backups {
  readonly #folder: string

  constructor(cacheFolder: string) {
    this.#folder = cacheFolder
  }

  /** Whether `content` is what a build last wrote to `path`. */
  wrote(path: string, content: Content): boolean {
    return this.#read(path)[0] === hashOf(content)
  }

  /** Whether the file at `path` is still as a build of `entry` wrote it. */
  isOutputOf(entry: string, path: string): boolean {
    const [hash, source] = this.#read(path)
    return source === hashOf(entry) && hash === hashOf(readFileSync(path))
  }

  record(path: string, content: Content, entry = ''): void {
    try {
      makeFolder(join(this.#folder, 'written'))
      writeFileSync(this.#recordOf(path), `${hashOf(content)} ${hashOf(entry)}`)
    } catch {
      // Without the record, the next build makes a copy that was not needed.
    }
  }

  /** Save the content of a file that is about to be replaced. Returns the path of the copy. */
  keep(path: string, content: Content): string {
    const saveIn = (folder: string): string => {
      const copy = join(folder, basename(path))
      makeFolder(folder)
      writeFileSync(copy, content, {mode: 0o600})
      return copy
    }
    try {
      return saveIn(join(this.#folder, 'replaced', hashOf(content).slice(0, 12)))
    } catch {
      // Containers often have a read-only home folder.
      return saveIn(mkdtempSync(join(tmpdir(), 'snekdown-replaced-')))
    }
  }

  /** The checksums of what was written to `path`, and of the path of the entry. */
  #read(path: string): string[] {
    const record = this.#recordOf(path)
    try {
      return existsSync(record) ? readFileSync(record, 'utf8').split(' ') : []
    } catch {
      return []
    }
  }

  #recordOf(path: string): string {
    return join(this.#folder, 'written', hashOf(path))
  }
}

export function hashOf(content: Content): string {
  return createHash('sha256').update(content).digest('hex')
}
