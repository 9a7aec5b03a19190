import {holdSignals} from '@snekdown/compiler'
import {reasonOf} from '@snekdown/core'
import {type BuildResult, type Outcome, resultOf, write} from '../build.ts'
import type {BuildOptions} from '../options.ts'
import {Builds} from './builds.ts'
import {followChanges} from './changes.ts'

export interface WatchOptions extends Omit<BuildOptions, 'value' | 'files' | 'fileSystem'> {
  input: string
  /** How many milliseconds the files must rest before a result is written. @default 40 */
  debounce?: number | undefined
  /**
   * Serve a live preview on this port of the loopback address. `true` takes 4680, or a free port
   * if that is in use; `0` always takes a free one.
   * @default false
   */
  serve?: number | boolean | undefined
  /** Called after each build, whether or not it succeeded. */
  onBuild?: ((result: BuildResult) => void) | undefined
  /** Called when a build throws, which no mistake in a document causes. @default console.error */
  onError?: ((error: unknown) => void) | undefined
}

export interface Watcher {
  /** The address of the preview, if there is one. */
  url: string | undefined
  /** Stop watching and serving. Resolves once a build that is under way has ended. */
  close(): Promise<void>
}

/** Long enough for an editor that saves in several steps. */
const saveMs = 40

/** Build, and build again whenever something that the result depends on changes. */
export async function watch(options: WatchOptions): Promise<Watcher> {
  const {debounce = saveMs, serve = false, onBuild, onError = console.error, ...rest} = options
  const preview =
    serve === false ? undefined : await (await import('./preview.ts')).startPreview(serve)
  const builds = new Builds(rest)
  let closed = false
  let timer: NodeJS.Timeout | undefined
  let stopFollowing: (() => void) | undefined
  let running = rebuild()

  /** Build now. Write the result at the time `due`, unless a file changes before then. */
  async function rebuild(due?: number): Promise<void> {
    stopFollowing?.()
    const build = await builds.next().catch(fail)
    if (closed) return
    const {snapshot} = builds
    stopFollowing = followChanges(snapshot, rebuildSoon)

    if (!build) return
    if (due === undefined) publish(build)
    else if (snapshot.refresh()) rebuildSoon()
    else timer = setTimeout(() => publish(build), Math.max(0, due - performance.now()))
  }

  function rebuildSoon(): void {
    const due = debounce > 0 ? performance.now() + debounce : undefined
    clearTimeout(timer)
    timer = setTimeout(
      () => {
        running = rebuild(due)
      },
      Math.min(debounce, saveMs)
    )
  }

  function publish(outcome: Outcome): void {
    try {
      const result = resultOf(write(outcome))
      preview?.show(result, outcome.job)
      onBuild?.(result)
    } catch (error) {
      fail(error)
    }
  }

  function fail(error: unknown): undefined {
    preview?.showFailure(reasonOf(error))
    onError(error)
  }

  await running
  // Signals are held only after the first build, so that Ctrl-C can interrupt that long one.
  const releaseSignals = holdSignals()
  return {
    url: preview?.url,
    async close() {
      if (!closed) releaseSignals()
      closed = true
      clearTimeout(timer)
      stopFollowing?.()
      await running
      await preview?.close()
    }
  }
}
