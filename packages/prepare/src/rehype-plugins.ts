import {applyPlugins} from '@snekdown/compiler'
import type {Root} from 'hast'
import {jobOf, type PreparedDocument} from './document.ts'

/** The user's rehype plugins as one function, if there are any. */
export function rehypePluginsOf(
  document: PreparedDocument
): ((tree: Root) => Promise<Root>) | undefined {
  const {run, rehypePlugins = []} = jobOf(document)
  return rehypePlugins.length > 0 ? (tree) => applyPlugins(run, tree, rehypePlugins) : undefined
}
