import {createHash, randomUUID} from 'node:crypto'
import {appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {basename, dirname} from 'node:path'
import type {SnekdownData} from '@snekdown/core'
import {buildId} from '@snekdown/core'
import type {VFile} from 'vfile'
import {Stamp} from './stamp.ts'

/** The first line of the file. Each further line is a `Page`, and a later one wins. */
interface Head {
  buildId: string
  stamp: string
}

interface Page {
  path: string
  failed: boolean
  /** A fingerprint for each path that the page depends on. */
  inputs: [kind: Kind, path: string, fingerprint: string][]
  /** Instead of `inputs`: the path of a record that holds them, as one does for all pages of a book. */
  sharing?: string | undefined
}

type Kind = keyof typeof readers

const readers = {
  dependencies: (path: string) => readFileSync(path),
  folders: (path: string) => readdirSync(path).sort().join('/'),
  // Default files are found in any letter case.
  missing: (path: string) =>
    readdirSync(dirname(path)).find(
      (name) => name.toLowerCase() === basename(path).toLowerCase()
    ) ?? ''
}

/**
 * Astro stores the HTML of a collection's `.md` entries, across runs, and renders one again only
 * if its own text changes. The ledger notes what else they have read, and has a stamp that changes
 * when any of that does.
 */
export class Ledger {
  readonly stamp = new Stamp()
  readonly #path: string
  readonly #pages = new Map<string, Page>()
  #firstReaders = new WeakMap<SnekdownData, string>()

  constructor(path: string) {
    this.#path = path
    const [head, ...pages] = readLines(path)
    for (const page of pages) this.#pages.set(page.path, page)
    if (head?.buildId === buildId && this.#isFresh()) this.#write(head.stamp)
    else this.renew()
  }

  /** Whether Astro may have stored a page. It compiles `.mdx` in each run. */
  holds(path: string): boolean {
    return !path.endsWith('.mdx')
  }

  record({path = '', data: {snekdown}}: VFile, failed: boolean): void {
    if (!snekdown || !this.holds(path)) return
    // Texts without a path cannot be told apart, so their inputs add up.
    const name = path || `<input ${this.#pages.size}>`
    const first = this.#firstReaders.get(snekdown)
    if (first === undefined || first === name) {
      this.#firstReaders.set(snekdown, name)
      this.#append({path: name, failed, inputs: fingerprints(snekdown)})
    } else this.#append({path: name, failed, inputs: [], sharing: first})
  }

  /** What each stored page has read. Pages that share their inputs get the same object. */
  inputs(): [page: string, inputs: SnekdownData][] {
    const byPath = new Map<string, SnekdownData>()
    for (const {path, inputs} of this.#pages.values()) {
      const data: SnekdownData = {dependencies: [], missing: [], folders: []}
      for (const [kind, input] of inputs) data[kind].push(input)
      byPath.set(path, data)
    }
    return [...byPath].map(([path, own]) => [
      path,
      byPath.get(this.#pages.get(path)?.sharing ?? path) ?? own
    ])
  }

  failed(): string[] {
    return [...this.#pages.values()].filter(({failed}) => failed).map(({path}) => path)
  }

  /** Have Astro render every entry again at its next sync. */
  renew(): void {
    this.#pages.clear()
    this.#firstReaders = new WeakMap()
    this.#write(randomUUID())
  }

  /** At once, so that Astro's store is never ahead of the ledger. */
  #append(page: Page): void {
    this.#pages.set(page.path, page)
    mkdirSync(dirname(this.#path), {recursive: true})
    appendFileSync(this.#path, `${JSON.stringify(page)}\n`)
  }

  #isFresh(): boolean {
    const pages = [...this.#pages.values()]
    const inputs = new Map(
      pages.flatMap(({inputs}) => inputs).map((input) => [String(input), input])
    )
    return (
      pages.every(({failed}) => !failed) &&
      [...inputs.values()].every(([kind, path, known]) => fingerprint(kind, path) === known)
    )
  }

  #write(stamp: string): void {
    this.stamp.set(stamp)
    const lines = [{buildId, stamp} satisfies Head, ...this.#pages.values()]
    mkdirSync(dirname(this.#path), {recursive: true})
    writeFileSync(this.#path, lines.map((line) => `${JSON.stringify(line)}\n`).join(''))
  }
}

function readLines(path: string): [Head?, ...Page[]] {
  try {
    const lines = readFileSync(path, 'utf8').trim().split('\n')
    return JSON.parse(`[${lines.join(',')}]`)
  } catch {
    return []
  }
}

function fingerprints(data: SnekdownData): Page['inputs'] {
  return (Object.keys(readers) as Kind[]).flatMap((kind) =>
    data[kind].map((input): Page['inputs'][number] => [kind, input, fingerprint(kind, input)])
  )
}

function fingerprint(kind: Kind, path: string): string {
  let content: string | Uint8Array = ''
  try {
    content = readers[kind](path)
  } catch {
    if (kind === 'dependencies') return 'unreadable'
  }
  return createHash('sha256').update(content).digest('base64url').slice(0, 16)
}
