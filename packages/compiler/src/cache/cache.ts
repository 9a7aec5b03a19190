import {createHash} from 'node:crypto'
import {readFileSync} from 'node:fs'
import {buildId} from '@snekdown/core'
import type {Root} from 'mdast'
import {join} from 'pathe'
import {writeAtomically} from '../disk/stage.ts'
import {cacheFolder, pruneIfDue} from './folder.ts'
import type {Recent} from './recent.ts'

/** All that a result depends on, besides the version. */
export type CacheKey = readonly (string | Uint8Array)[]

/** The last tree of each file, which no build may change. */
export type KeptTrees = Recent<{text: string; tree: Root}>

const defaultBytes = 512 * 2 ** 20
const checksumBytes = 32

/** Results by content. It never fails a build: what cannot be read or kept is made again. */
export class Cache {
  /** Only a cache in memory keeps these. */
  readonly trees: KeptTrees | undefined = undefined
  readonly #folder: string | undefined
  readonly #bytes: number
  #written = 0

  constructor(folder: string | undefined, bytes = defaultBytes) {
    this.#folder = folder
    this.#bytes = bytes
  }

  /** `kind` is a word in lower case, such as `image`. */
  get(kind: string, key: CacheKey): Buffer | undefined {
    if (this.#folder === undefined) return undefined
    try {
      const entry = readFileSync(join(this.#folder, nameOf(kind, key)))
      const content = entry.subarray(checksumBytes)
      return checksum(content).equals(entry.subarray(0, checksumBytes)) ? content : undefined
    } catch {
      return undefined
    }
  }

  /** An entry that is JSON, parsed. Later builds may get the same value, so do not change it. */
  getJson<Value>(kind: string, key: CacheKey): Value | undefined {
    const entry = this.get(kind, key)
    return entry && JSON.parse(entry.toString())
  }

  set(kind: string, key: CacheKey, value: string | Uint8Array): void {
    if (this.#folder === undefined) return
    const content = typeof value === 'string' ? Buffer.from(value) : value
    try {
      const entry = Buffer.concat([checksum(content), content])
      writeAtomically(join(this.#folder, nameOf(kind, key)), entry)
      this.#written += entry.length
    } catch {
      // On a full or read-only disk, the result is just not cached.
    }
  }

  /** Keep a result for later builds of this process only. Only a cache in memory does. */
  setInMemory(_kind: string, _key: CacheKey, _value: string | Uint8Array): void {}

  async remember(
    kind: string,
    key: CacheKey,
    make: () => Promise<string | Uint8Array>
  ): Promise<Buffer> {
    const known = this.get(kind, key)
    if (known) return known
    const value = await make()
    this.set(kind, key, value)
    return Buffer.from(value)
  }

  /** Bring the cache back within its size. */
  close(): void {
    if (this.#folder === undefined || this.#written === 0) return
    try {
      pruneIfDue(this.#folder, this.#bytes, this.#written)
      this.#written = 0
    } catch {
      // Another build is pruning the cache now, or a later one will.
    }
  }
}

export function openCache(option: string | boolean | undefined): Cache {
  return new Cache(option === false ? undefined : cacheFolder(option))
}

export function nameOf(kind: string, key: CacheKey): string {
  const hash = createHash('sha256').update(buildId)
  for (const part of key) hash.update(`\0${part.length}\0`).update(part)
  return `${kind}-${hash.digest('hex').slice(0, 40)}`
}

function checksum(content: Uint8Array): Buffer {
  return createHash('sha256').update(content).digest()
}
