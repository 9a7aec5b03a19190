import {reasonOf, type SnekdownData} from '@snekdown/core'
import {dirname, normalize} from 'pathe'
import type {VFile} from 'vfile'
import type {Ledger} from './ledger.ts'
import type {ServerSetup} from './types.ts'

/** An editor's save is often several events. */
const settleMilliseconds = 50

/** Under the dev server, renders a page again when a file that it has read changes. */
export class Watcher {
  readonly #ledger: Ledger
  readonly #pages = new Map<string, SnekdownData>()
  readonly #stale = new Set<string>()
  #setup: ServerSetup | undefined
  #timer: NodeJS.Timeout | undefined

  constructor(ledger: Ledger) {
    this.#ledger = ledger
    // Entries that come from Astro's store are not rendered in this run.
    for (const [path, inputs] of ledger.inputs()) this.#pages.set(path, inputs)
  }

  record({path, data: {snekdown}}: VFile): void {
    if (!path || !snekdown) return
    this.#pages.set(path, snekdown)
    this.#watch(snekdown)
  }

  start(setup: ServerSetup): void {
    this.#setup = setup
    for (const inputs of this.#pages.values()) this.#watch(inputs)
    setup.server.watcher.on('all', (event, path) => {
      for (const [page, inputs] of this.#pages) {
        if (isAffected(inputs, event, normalize(path))) this.#stale.add(page)
      }
      if (this.#stale.size === 0) return
      clearTimeout(this.#timer)
      this.#timer = setTimeout(() => void this.#refresh(setup), settleMilliseconds)
    })
  }

  /** Vite watches only the site's folder, and `root` may be wider. */
  #watch({dependencies, folders}: SnekdownData): void {
    this.#setup?.server.watcher.add([...dependencies, ...folders])
  }

  async #refresh({server, refreshContent, logger}: ServerSetup): Promise<void> {
    const pages = [...this.#stale]
    this.#stale.clear()
    try {
      if (pages.some((page) => this.#ledger.holds(page))) {
        this.#ledger.renew()
        await refreshContent?.({})
      }
    } catch (error) {
      logger.error(reasonOf(error))
    }
    // To Vite, it is as if the page itself had been saved.
    for (const page of pages) server.watcher.emit('change', page)
  }
}

function isAffected(inputs: SnekdownData, event: string, path: string): boolean {
  if (inputs.dependencies.includes(path)) return true
  if (event === 'change') return false
  const lower = path.toLowerCase()
  return (
    inputs.folders.includes(dirname(path)) ||
    inputs.missing.some((one) => one.toLowerCase() === lower)
  )
}
