/** A map that keeps what the last build has used, and of the rest the newest, up to a size. */
export class Recent<Value> {
  /** From the oldest use to the newest. */
  readonly #entries = new Map<string, {value: Value; isUsed: boolean}>()
  readonly #sizeOf: (value: Value) => number
  readonly #spare: number

  /** `spare` is the size of all that may stay although the last build has not used it. */
  constructor(sizeOf: (value: Value) => number, spare: number) {
    this.#sizeOf = sizeOf
    this.#spare = spare
  }

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key)
    if (entry && !entry.isUsed) this.set(key, entry.value)
    return entry?.value
  }

  set(key: string, value: Value): void {
    this.#entries.delete(key)
    this.#entries.set(key, {value, isUsed: true})
  }

  /** Call this after each build. */
  trim(): void {
    let size = 0
    for (const [key, entry] of [...this.#entries].reverse()) {
      if (!entry.isUsed) size += this.#sizeOf(entry.value)
      if (size > this.#spare) this.#entries.delete(key)
      entry.isUsed = false
    }
  }
}
