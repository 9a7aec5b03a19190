import {setTimeout} from 'node:timers/promises'
import {fileURLToPath} from 'node:url'
import {type Dependencies, reasonOf} from '@snekdown/core'
import {dirname, normalize} from 'pathe'
import type {VFile} from 'vfile'
import type {Ledger} from './ledger.ts'
import type {ServerSetup} from './types.ts'

/** An editor's save is often several events, and Vite handles each a little later. */
const settleMilliseconds = 50
const syncTries = 200

/** Under the dev server, renders a page again when a file that it has read changes. */
export class Watcher {
  readonly #ledger: Ledger
  readonly #store: string
  readonly #pages = new Map<string, Dependencies>()
  readonly #stale = new Set<string>()
  readonly #watched = new WeakSet<Dependencies>()
  #setup: ServerSetup | undefined
  #fresh = Promise.resolve()

  constructor(ledger: Ledger, site: URL) {
    this.#store = fileURLToPath(new URL('.astro/data-store.json', site))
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
      const idle = this.#stale.size === 0
      // The pages of a book share their inputs, which are searched only once.
      const affected = new Set(
        [...new Set(this.#pages.values())].filter((inputs) =>
          isAffected(inputs, event, normalize(path))
        )
      )
      for (const [page, inputs] of this.#pages) if (affected.has(inputs)) this.#stale.add(page)
      if (idle && this.#stale.size > 0) this.#fresh = this.#fresh.then(() => this.#refresh(setup))
    })
    // A tab that reloads halfway through would get old content, and miss the next signal.
    setup.server.middlewares.use(({headers}, _response, next) => {
      if (headers.accept?.includes('text/html')) void this.#fresh.then(() => next())
      else next()
    })
  }

  /** Vite watches only the site's folder, and `root` may be wider. */
  #watch(inputs: Dependencies): void {
    if (!this.#setup || this.#watched.has(inputs)) return
    this.#watched.add(inputs)
    this.#setup.server.watcher.add([...inputs.dependencies, ...inputs.folders])
  }

  async #refresh(setup: ServerSetup): Promise<void> {
    await setTimeout(settleMilliseconds)
    const pages = [...this.#stale]
    this.#stale.clear()
    try {
      if (pages.some((page) => this.#ledger.holds(page))) await this.#refillStore(setup)
    } catch (error) {
      setup.logger.error(reasonOf(error))
    }
    // To Vite, it is as if the page itself had been saved.
    for (const page of pages) setup.server.watcher.emit('change', page)
    await setTimeout(settleMilliseconds)
  }

  async #refillStore({server, refreshContent}: ServerSetup): Promise<void> {
    this.#ledger.renew()
    // Astro ignores the request while it reloads its content config, which an edit can set off.
    for (let tries = 0; this.#ledger.stamp.pending && tries < syncTries; tries++) {
      if (tries > 0) await setTimeout(settleMilliseconds)
      await refreshContent?.({})
    }
    // Astro 5 goes on serving the old store until it hears of this.
    server.watcher.emit('change', this.#store)
  }
}

function isAffected(inputs: Dependencies, event: string, path: string): boolean {
  if (inputs.dependencies.includes(path)) return true
  if (event === 'change') return false
  const lower = path.toLowerCase()
  return (
    inputs.folders.includes(dirname(path)) ||
    inputs.missing.some((one) => one.toLowerCase() === lower)
  )
}
