import type {Settled} from '@snekdown/compiler'
import {inReadingOrder, MemoryCache, openCache, Reviser} from '@snekdown/compiler'
import {memoryFileSystem, platform, resolve} from '@snekdown/core'
import type {PartedPage} from '@snekdown/writer-html/rebuild'
import {type BuildResult, type Outcome, resultOf, runJob, write} from '../build.ts'
import type {BuildOptions} from '../options.ts'
import {Snapshot} from './snapshot.ts'

/** A result that is not written yet. */
export interface Build {
  outcome: Outcome
  write(): BuildResult
}

/** The last run, if it has made a page, and that page as it has been revised since. */
interface Basis {
  outcome: Outcome
  page: PartedPage
  /** How many messages it had before it was written. */
  messages: number
  reviser: Reviser
}

/** Builds one document again and again, with as little work as the changes allow. */
export class Builds {
  /** The disk as the last run saw it. */
  snapshot = new Snapshot()
  readonly #options: BuildOptions
  readonly #cache: MemoryCache | undefined
  #basis: Basis | undefined
  #settled: Settled | undefined

  constructor(options: BuildOptions) {
    const {extensions, remarkPlugins, rehypePlugins, cache} = options
    // Builds share the objects in memory, which other people's code might change.
    const hasPlugins = [extensions, remarkPlugins, rehypePlugins].some((list) => list?.length)
    this.#options = options
    this.#cache = hasPlugins ? undefined : new MemoryCache(openCache(cache))
  }

  async next(): Promise<Build> {
    const basis = this.#basis
    this.#basis = undefined
    const revised = basis && (await this.#revised(basis))
    if (revised) this.#basis = basis
    return revised ?? this.#run()
  }

  async #revised(basis: Basis): Promise<Build | undefined> {
    const {job} = basis.outcome
    const {messages} = job.run.file
    // A fault in writing has become one of its messages.
    if (messages.length > basis.messages) return undefined
    const revision = await basis.reviser.revise(this.snapshot.takeChanged())
    if (!revision) return undefined
    const {revisedPage, textOf} = await import('@snekdown/writer-html/rebuild')
    const page = await revisedPage(job, basis.page, revision)
    if (!page) return undefined
    basis.page = page

    // Only now, since a run tells of these stages itself.
    for (const stage of ['read', 'render'] as const) this.#options.onProgress?.(stage)
    const outcome = {...basis.outcome, value: textOf(page)}
    return {
      outcome,
      write: () => ({
        ...resultOf(write(outcome)),
        messages: inReadingOrder([...revision.messages, ...messages.slice(basis.messages)])
      })
    }
  }

  async #run(): Promise<Build> {
    const options = this.#options
    this.snapshot = new Snapshot()
    const fileSystem = this.snapshot.record(platform.fileSystem ?? memoryFileSystem({}, '/'))
    const outcome = await runJob(
      {...options, fileSystem},
      {cache: this.#cache, settled: this.#settled}
    )
    const {job, kept} = outcome
    const {run, output, companions} = job
    const depfile = options.depfile === undefined ? [] : [resolve(run.file.cwd, options.depfile)]
    const written = [output, ...companions.keys(), ...depfile].filter(
      (path) => !run.loader.dependencies.has(path)
    )
    this.snapshot.narrow(run.loader, written)

    if (kept) {
      this.#settled = kept.settled
      const {length: messages} = run.file.messages
      this.#basis = {outcome, page: kept.page, messages, reviser: new Reviser(run)}
    }
    return {outcome, write: () => resultOf(write(outcome))}
  }
}
