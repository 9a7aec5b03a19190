/** What commands other than definitions have set. Braces do not end it. */
class Setup {
  /** The packages that a preamble loads. A few of them change LaTeX's own commands. */
  readonly packages = new Set<string>()
  /** By name: red, green and blue, from 0 to 1. */
  readonly colours = new Map<string, readonly number[]>()
  /** What `\sisetup` has set. */
  readonly unitOptions = new Map<string, string>()
}

interface ReadonlySetup {
  packages: ReadonlySet<string>
  colours: ReadonlyMap<string, readonly number[]>
  unitOptions: ReadonlyMap<string, string>
}

/** What a document has defined. What is defined inside braces ends with them. */
export class Scope<Meaning> {
  readonly #meanings = new Map<string, Meaning | undefined>()
  /** For each open group that defines something: the meanings that it hides. */
  readonly #hidden = new Map<number, Map<string, Meaning | undefined>>()
  depth = 0
  /** Grows with each change that outlasts the braces around it. */
  changes = 0
  readonly #setup = new Setup()

  get setup(): ReadonlySetup {
    return this.#setup
  }

  /** The setup, in order to change it. */
  changeSetup(): Setup {
    this.changes++
    return this.#setup
  }

  get(name: string): Meaning | undefined {
    return this.#meanings.get(name)
  }

  set(name: string, meaning: Meaning | undefined, isGlobal = false): void {
    if (isGlobal) for (const hidden of this.#hidden.values()) hidden.delete(name)
    else if (this.depth > 0) {
      const hidden = this.#hidden.get(this.depth) ?? new Map<string, Meaning | undefined>()
      if (!hidden.has(name)) hidden.set(name, this.#meanings.get(name))
      this.#hidden.set(this.depth, hidden)
    }
    if (isGlobal || this.depth === 0) this.changes++
    this.#meanings.set(name, meaning)
  }

  /** Ends the groups that are deeper than `depth`. */
  closeTo(depth: number): void {
    for (; this.depth > depth; this.depth--) {
      for (const [name, meaning] of this.#hidden.get(this.depth) ?? []) {
        this.#meanings.set(name, meaning)
      }
      this.#hidden.delete(this.depth)
    }
  }
}
