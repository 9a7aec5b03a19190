import {
  Document,
  type DocumentOptions,
  documentOf,
  loadSettings,
  publishDependencies,
  wait
} from '@snekdown/core'
import type {Root} from 'hast'
import {basename, extname, join} from 'pathe'
import type {VFile} from 'vfile'
import {openCache} from '../cache/cache.ts'
import type {Job} from '../job.ts'
import type {BuildOptions} from '../options.ts'

/** All but `cache` count only for a file that no remark plugin of the suite has seen. */
export interface StepOptions extends Omit<DocumentOptions, 'syntaxOnly' | 'safe'> {
  /** The cache's folder, or `false` for none. @default SNEKDOWN_CACHE_DIR, else the platform's */
  cache?: BuildOptions['cache']
}

/** A transformer that runs `action` as a build would. An error throws once all are collected. */
export function transformerOf(
  options: StepOptions,
  action: (tree: Root, job: Job) => Promise<Root>
): (tree: Root, file: VFile) => Promise<Root> {
  return async (tree, file) => {
    const earlier = file.messages.length
    const document = documentOf(file) ?? plainDocument(file, options)
    const input = document.entry.path ?? 'index'
    const output = join(document.folder, `${basename(input, extname(input))}.html`)
    const cache = openCache(options.cache)
    const result = await action(tree, {document, options, cache, output, companions: new Map()})
    cache.close()
    publishDependencies(document)

    const error = file.messages.slice(earlier).find(({fatal}) => fatal)
    if (error) throw error
    return result
  }
}

function plainDocument(file: VFile, options: StepOptions): Document {
  const document = new Document(file, options, () => wait([]))
  loadSettings(document, true)
  return document
}
