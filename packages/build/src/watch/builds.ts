import {MemoryCache, openCache, type Settled} from '@snekdown/compiler'
import {memoryFileSystem, platform, resolve} from '@snekdown/core'
import {type Outcome, runJob} from '../build.ts'
import type {BuildOptions} from '../options.ts'
import {Snapshot} from './snapshot.ts'

/** Builds one document again and again, and reuses what earlier builds have made. */
export class Builds {
  /** The disk as the last build saw it. */
  snapshot = new Snapshot()
  readonly #options: BuildOptions
  readonly #cache: MemoryCache | undefined
  #settled: Settled | undefined

  constructor(options: BuildOptions) {
    const {extensions, remarkPlugins, rehypePlugins, cache} = options
    // Builds share the objects in memory, which other people's code might change.
    const hasPlugins = [extensions, remarkPlugins, rehypePlugins].some((list) => list?.length)
    this.#options = options
    this.#cache = hasPlugins ? undefined : new MemoryCache(openCache(cache))
  }

  /** The result is not written yet. */
  async next(): Promise<Outcome> {
    const options = this.#options
    this.snapshot = new Snapshot()
    const fileSystem = this.snapshot.record(platform.fileSystem ?? memoryFileSystem({}, '/'))
    const outcome = await runJob(
      {...options, fileSystem},
      {cache: this.#cache, settled: this.#settled}
    )
    const {run, output, companions} = outcome.job
    const depfile = options.depfile === undefined ? [] : [resolve(run.file.cwd, options.depfile)]
    const written = [output, ...companions.keys(), ...depfile].filter(
      (path) => !run.loader.dependencies.has(path)
    )
    this.snapshot.narrow(run.loader, written)
    this.#settled = outcome.settled ?? this.#settled
    return outcome
  }
}
