import {openCache} from '@snekdown/compiler'
import {
  applyOptions,
  dependenciesOf,
  loadSettingFiles,
  parseNothing,
  Run,
  type RunOptions,
  runOf,
  stemOf
} from '@snekdown/core'
import {documentOf, type PreparedDocument} from '@snekdown/prepare'
import type {Root} from 'hast'
import {join} from 'pathe'
import type {VFile} from 'vfile'
import type {CompileOptions} from '../compile/options.ts'
/** All but `cache` count only for a file that no remark plugin of the suite has seen. */
export interface StepOptions extends Omit<RunOptions, 'syntaxOnly' | 'safe'> {
  /** The cache's folder, or `false` for none. @default SNEKDOWN_CACHE_DIR, else the platform's */
  cache?: CompileOptions['cache']
}

/** A transformer that runs `action` as a build would. An error throws once all are collected. */
export function transformerOf(
  options: StepOptions,
  action: (tree: Root, document: PreparedDocument) => Promise<Root>
): (tree: Root, file: VFile) => Promise<Root> {
  return async (tree, file) => {
    const earlier = file.messages.length
    const run = runOf(file) ?? plainRun(file, options)
    const input = run.entry.path ?? 'index'
    const output = join(run.folder, `${stemOf(input)}.html`)
    const cache = openCache(options.cache)
    const result = await action(
      tree,
      documentOf({run, cache, output, companions: new Map()}, run.tree)
    )
    cache.close()
    Object.assign(file.data, {snekdown: {...file.data.snekdown, ...dependenciesOf(run)}})

    const error = file.messages.slice(earlier).find(({fatal}) => fatal)
    if (error) throw error
    return result
  }
}

function plainRun(file: VFile, options: StepOptions): Run {
  const run = new Run(file, options, parseNothing)
  applyOptions(run, true)
  loadSettingFiles(run)
  return run
}
