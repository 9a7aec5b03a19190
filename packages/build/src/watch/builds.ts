import {MemoryCache, openCache, type Reusable} from '@snekdown/compiler'
import {
  allowsReuse,
  dependenciesOf,
  memoryFileSystem,
  platform,
  resolve,
  Snapshot,
  withRequired
} from '@snekdown/core'
import {type Outcome, runJob} from '../build.ts'
import type {BuildOptions} from '../options.ts'

const disk = platform.fileSystem ?? memoryFileSystem({}, '/')

/** Builds one document again and again, and reuses what earlier builds have made. */
export class Builds {
  /** The disk as the last build saw it. */
  snapshot = new Snapshot(disk)
  readonly #options: BuildOptions
  readonly #cache: MemoryCache | undefined
  #reusable: Reusable | undefined

  constructor(options: BuildOptions) {
    const {extensions = [], remarkPlugins, rehypePlugins, cache} = options
    // Builds share the objects in memory, which code that declares nothing might change.
    const isUndeclared =
      remarkPlugins?.length || rehypePlugins?.length || !withRequired(extensions).every(allowsReuse)
    this.#options = options
    this.#cache = isUndeclared ? undefined : new MemoryCache(openCache(cache))
  }

  /** The result is not written yet. */
  async next(): Promise<Outcome> {
    const options = this.#options
    this.snapshot = new Snapshot(disk)
    const outcome = await runJob(
      {...options, fileSystem: this.snapshot},
      {cache: this.#cache, reusable: this.#reusable}
    )
    const {run, output, companions} = outcome.job
    const depfile = options.depfile === undefined ? [] : [resolve(run.file.cwd, options.depfile)]
    const written = [output, ...companions.keys(), ...depfile].filter(
      (path) => !run.loader.dependencies.has(path)
    )
    this.snapshot.narrow(dependenciesOf(run), written)
    this.#reusable = outcome.reusable ?? this.#reusable
    return outcome
  }
}
