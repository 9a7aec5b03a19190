import {localeOf, type SnekdownMessage, symbolsOf, titleOf} from '@snekdown/core'
import type {ResolvedDocument} from '@snekdown/model'
import {openCache} from './cache/cache.ts'
import {withDialects} from './chosen-dialects.ts'
import {compileRun} from './compile.ts'
import {inReadingOrder} from './message-order.ts'
import type {CompileOptions} from './options.ts'

export interface CompileResult extends ResolvedDocument {
  /** Whether there was no error. After one, the tree holds what could be read. */
  ok: boolean
  /** In reading order. */
  messages: SnekdownMessage[]
  /** The absolute path of every file that was read. */
  dependencies: string[]
}

/** Give the resolved document of an entry and all that it imports. Nothing is written. */
export async function compile(options: CompileOptions): Promise<CompileResult> {
  const cache = openCache(options.cache)
  const run = await compileRun(withDialects(options), cache)
  cache.close()
  const {tree, file, loader, settings} = run
  return {
    tree,
    symbols: symbolsOf(run).list(),
    metadata: {
      title: titleOf(run),
      author: settings.attribute('author'),
      date: settings.attribute('date'),
      language: localeOf(run)
    },
    ok: !file.messages.some(({fatal}) => fatal),
    messages: inReadingOrder(file.messages),
    dependencies: [...loader.dependencies]
  }
}
export {Cache, openCache} from './cache/cache.ts'
export {cacheFolder, clearCache} from './cache/folder.ts'
export {MemoryCache} from './cache/memory.ts'
export {withDialects} from './chosen-dialects.ts'
export {compileRun, type OutputHints} from './compile.ts'
export {makeFolder} from './disk/folders.ts'
export {holdSignals} from './disk/signals.ts'
export {followLinks, realLocation, type StagedFile, stage, systemReason} from './disk/stage.ts'
export {removeAbandonedFor, removeAbandonedIn} from './disk/temporary.ts'
export type {Job} from './job.ts'
export {inReadingOrder} from './message-order.ts'
export type {CompileOptions} from './options.ts'
export {piecewiseParser} from './parse/parser.ts'
export {wholeParser} from './parse/whole.ts'
export {applyPlugins} from './plugins.ts'
export {givenOf, type Settled} from './settled/memory.ts'
export {settle} from './settled/settle.ts'
export {Threads} from './threads/threads.ts'
