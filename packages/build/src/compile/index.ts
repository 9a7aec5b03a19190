import {inReadingOrder, openCache} from '@snekdown/compiler'
import {documentMetadata, type SnekdownMessage, symbolsOf} from '@snekdown/core'
import type {ResolvedDocument} from '@snekdown/model'
import {withDialects} from '@snekdown/remark/toolkit'
import type {CompileOptions} from './options.ts'
import {compileRun} from './run.ts'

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
  const {tree, file, loader} = run
  return {
    tree,
    symbols: symbolsOf(run).list(),
    metadata: documentMetadata(run),
    ok: !file.messages.some(({fatal}) => fatal),
    messages: inReadingOrder(file.messages),
    dependencies: [...loader.dependencies]
  }
}
