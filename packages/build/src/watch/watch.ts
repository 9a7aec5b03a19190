import {memoryFileSystem, platform, reasonOf} from '@snekdown/core'
import {resolve} from 'pathe'
import {type BuildResult, resultOf, runJob, write} from '../build.ts'
import type {BuildOptions} from '../options.ts'
import {followChanges} from './changes.ts'
import {Snapshot} from './snapshot.ts'

export interface WatchOptions extends Omit<BuildOptions, 'value' | 'files' | 'fileSystem'> {
  input: string
  /** How many milliseconds the files must rest before a rebuild. @default 500 */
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

/** Build, and build again whenever something that the result depends on changes. */
export async function watch(options: WatchOptions): Promise<Watcher> {
  const {debounce = 500, serve = false, onBuild, onError = console.error, ...rest} = options
  const disk = platform.fileSystem ?? memoryFileSystem({}, '/')
  const preview =
    serve === false ? undefined : await (await import('./preview.ts')).startPreview(serve)
  let closed = false
  let timer: NodeJS.Timeout | undefined
  let stopFollowing: (() => void) | undefined
  let running = rebuild()

  async function rebuild(): Promise<void> {
    const snapshot = new Snapshot()
    stopFollowing?.()
    try {
      const outcome = write(await runJob({...rest, fileSystem: snapshot.record(disk)}))
      const result = resultOf(outcome)
      const {document, output, companions} = outcome.job
      const depfile = rest.depfile === undefined ? [] : [resolve(document.file.cwd, rest.depfile)]
      const written = [output, ...companions.keys(), ...depfile].filter(
        (path) => !document.loader.dependencies.has(path)
      )
      snapshot.narrow(document.loader, written)
      preview?.show(result, outcome.job)
      onBuild?.(result)
    } catch (error) {
      preview?.showFailure(reasonOf(error))
      onError(error)
    }
    if (!closed) stopFollowing = followChanges(snapshot, rebuildAfterRest)
  }

  function rebuildAfterRest(): void {
    clearTimeout(timer)
    timer = setTimeout(() => {
      running = rebuild()
    }, debounce)
  }

  await running
  return {
    url: preview?.url,
    async close() {
      closed = true
      clearTimeout(timer)
      stopFollowing?.()
      await running
      await preview?.close()
    }
  }
}
