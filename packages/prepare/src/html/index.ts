import type {Run} from '@snekdown/core'
import {eachNode} from '@snekdown/model'
import type {Root} from 'mdast'

/**
 * For a writer that cannot hold HTML: a tree in which raw HTML, and the elements and styles of
 * dialects and plugins, have become the model's own nodes. It shares what is unchanged.
 */
export async function readHtml(run: Run, tree: Root): Promise<Root> {
  let hasHtml = false
  eachNode(tree, ({type, data}) => {
    hasHtml ||= type === 'html' || Boolean(data?.hName || data?.hProperties?.style)
  })
  return hasHtml ? (await import('./tree.ts')).withoutHtml(run, tree) : tree
}
