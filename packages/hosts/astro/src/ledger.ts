import {randomUUID} from 'node:crypto'
import {appendFileSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname} from 'node:path'
import type {Dependencies} from '@snekdown/core'
import {buildId, nodeFileSystem, type PathRecord, Snapshot} from '@snekdown/core'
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
  inputs?: Dependencies
  /** The state of those inputs. */
  records?: [string, PathRecord][]
  /** Instead of `inputs`: the path of a page that holds them, as one does for all pages of a book. */
  sharing?: string | undefined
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
  #firstReaders = new WeakMap<Dependencies, string>()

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
      const {dependencies, missing, folders} = snekdown
      const inputs = {dependencies, missing, folders}
      this.#append({path: name, failed, inputs, records: recordsOf(snekdown)})
    } else this.#append({path: name, failed, sharing: first})
  }

  /** What each stored page has read. Pages that share their inputs get the same object. */
  inputs(): [page: string, inputs: Dependencies][] {
    return [...this.#pages.values()].flatMap(({path, sharing = path}): [string, Dependencies][] => {
      const inputs = this.#pages.get(sharing)?.inputs
      return inputs ? [[path, inputs]] : []
    })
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
    return [...this.#pages.values()].every(
      ({failed, records = []}) =>
        !failed && !new Snapshot(nodeFileSystem, {comparesContent: true, records}).refresh()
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

function recordsOf(inputs: Dependencies): [string, PathRecord][] {
  const snapshot = new Snapshot(nodeFileSystem, {comparesContent: true})
  const folders = new Set([...inputs.folders, ...inputs.missing.map((path) => dirname(path))])
  for (const path of [...inputs.dependencies, ...folders]) {
    try {
      if (folders.has(path)) snapshot.list(snapshot.realPath(path))
      else snapshot.read(path)
    } catch {
      // It is missing or unreadable, which is a state too.
      snapshot.stat(path)
    }
  }
  snapshot.narrow(inputs)
  return [...snapshot.records]
}
