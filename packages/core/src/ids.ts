import type {Document} from './document.ts'
import {rules} from './rules.ts'
import type {Site} from './source.ts'
import {defineState} from './state.ts'

/** The ids of a document's elements, each used once. */
export class Ids {
  readonly #document: Document
  readonly #sites = new Map<string, Site | undefined>()
  readonly #repeats = new Map<string, number>()

  constructor(document: Document) {
    this.#document = document
  }

  has(id: string): boolean {
    return this.#sites.has(id)
  }

  /** Take an id that an author chose. A second use warns, and gets a variant of it. */
  claim(wanted: string, site: Site): string {
    const typed = wanted.normalize().trim().replace(/\s+/g, '-')
    const first = this.#sites.get(typed)
    if (first) {
      const {reporter} = this.#document
      const reason = `The id \`${typed}\` is used twice: at ${reporter.describe(first)} and at ${reporter.describe(site)}`
      this.#document.report(rules['id-duplicate'], reason, site)
    }
    const id = this.unique(typed)
    this.#sites.set(id, site)
    return id
  }

  /** Take `base`, or else `base-1`, `base-2` and so on, as GitHub does. */
  unique(base: string): string {
    let id = base
    let repeats = this.#repeats.get(base) ?? 0
    while (this.#sites.has(id)) id = `${base}-${++repeats}`
    this.#repeats.set(base, repeats)
    this.#sites.set(id, undefined)
    return id
  }
}

export const idsOf = defineState((document) => new Ids(document))
