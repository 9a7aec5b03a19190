import {resolve} from 'node:path'
import {packageName} from '@snekdown/core'
import type {LoaderItem} from '@snekdown/host-shared'
import {type LoaderContext, remarkNoteFile, runMdxLoader, withDiagrams} from '@snekdown/host-shared'
import remarkSnekdown, {type Options} from '@snekdown/remark'
import {pageUrls, type Routing} from './urls.ts'

export interface LoaderOptions extends LoaderItem {
  /** The options of the MDX loader, which this one runs. */
  options: {remarkPlugins?: unknown[] | null}
  routing: Routing
  /** Part of the bundler's cache key, so that an update of Snekdown compiles pages anew. */
  buildId: string
}

/** By site. One function serves all pages, so that they are seen to share a book. */
const urlFunctions = new Map<string, Options['urls']>()

export default function snekdownLoader(
  this: LoaderContext<LoaderOptions>,
  ...input: unknown[]
): void {
  const {loader, options, routing} = this.getOptions()
  const plugins = (options.remarkPlugins ?? []).map((pluggable) => {
    const [plugin, given] = [pluggable].flat()
    if (plugin !== packageName && plugin !== remarkSnekdown) return pluggable
    return [remarkSnekdown, inSite(given ?? {}, this.rootContext, routing)]
  })
  runMdxLoader(
    this,
    {loader, options: {...options, remarkPlugins: [remarkNoteFile, ...plugins]}},
    input
  )
}

function inSite(options: Options, site: string, routing: Routing): Options {
  if (!options.book) return withDiagrams(options)
  const key = JSON.stringify([site, routing, options.urls])
  const urls = urlFunctions.get(key) ?? pageUrls(site, routing, options.urls)
  urlFunctions.set(key, urls)
  return withDiagrams({...options, book: resolve(site, options.book), urls})
}
