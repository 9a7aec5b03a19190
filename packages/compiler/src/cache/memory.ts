import {Cache, type CacheKey, type KeptTrees, nameOf} from './cache.ts'
import {Recent} from './recent.ts'

interface Entry {
  bytes: Buffer
  json?: unknown
}

/** Unused entries are kept up to these sizes, so a build that fails early does not empty the cache. */
const spareCharacters = 2_000_000
const spareBytes = 16 * 2 ** 20

/**
 * A cache for a process that builds again and again. It keeps what the last builds have used,
 * in front of the cache on the disk if there is one. Call `close` after each build.
 */
export class MemoryCache extends Cache {
  override readonly trees: KeptTrees = new Recent(({text}) => text.length, spareCharacters)
  readonly #entries = new Recent<Entry>(({bytes}) => bytes.length, spareBytes)
  readonly #disk: Cache | undefined

  constructor(disk?: Cache) {
    super(undefined)
    this.#disk = disk
  }

  override get(kind: string, key: CacheKey): Buffer | undefined {
    return this.#entry(kind, key)?.bytes
  }

  override getJson<Value>(kind: string, key: CacheKey): Value | undefined {
    const entry = this.#entry(kind, key)
    if (entry) entry.json ??= JSON.parse(entry.bytes.toString())
    return entry?.json as Value | undefined
  }

  override set(kind: string, key: CacheKey, value: string | Uint8Array): void {
    this.setInMemory(kind, key, value)
    this.#disk?.set(kind, key, value)
  }

  override setInMemory(kind: string, key: CacheKey, value: string | Uint8Array): void {
    this.#entries.set(nameOf(kind, key), {bytes: Buffer.from(value)})
  }

  override close(): void {
    this.trees.trim()
    this.#entries.trim()
    this.#disk?.close()
  }

  #entry(kind: string, key: CacheKey): Entry | undefined {
    const name = nameOf(kind, key)
    const known = this.#entries.get(name)
    const bytes = known ? undefined : this.#disk?.get(kind, key)
    if (bytes) this.#entries.set(name, {bytes})
    return known ?? this.#entries.get(name)
  }
}
