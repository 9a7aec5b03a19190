/**
 * The last few results of costly work, by a key that holds all that they depend on. The pages of a
 * site are runs of their own, and most of them have the same style and the same files of works.
 */
export class Recent<Value> {
  readonly #values = new Map<string, Value>()
  readonly #size: number

  constructor(size: number) {
    this.#size = size
  }

  get(key: string, make: () => Value): Value {
    const value = this.take(key) ?? make()
    this.put(key, value)
    return value
  }

  /** Remove a value while it is in use. */
  take(key: string): Value | undefined {
    const value = this.#values.get(key)
    this.#values.delete(key)
    return value
  }

  put(key: string, value: Value): void {
    this.#values.set(key, value)
    const [oldest = key] = this.#values.keys()
    if (this.#values.size > this.#size) this.#values.delete(oldest)
  }
}
