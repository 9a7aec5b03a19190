import {type Run, walk, walkBlocks} from '@snekdown/core'
import type {ImageReference, LinkReference} from 'mdast'
import type {Attributes} from '../attributes.ts'
import {takeAttributes} from './properties.ts'

/** Give the attributes of `[label]: url {width=50%}` to the links and images that use it. */
export function shareLinkAttributes(run: Run): void {
  const byLabel = new Map<string, Attributes>()
  walkBlocks(run, [
    {
      definition(node) {
        if (node.data?.pandoc) byLabel.set(node.identifier, takeAttributes(node))
      }
    }
  ])
  if (byLabel.size > 0) walk(run, [{linkReference: share, imageReference: share}])

  function share(node: ImageReference | LinkReference): void {
    const pandoc = byLabel.get(node.identifier)
    if (pandoc) node.data = {pandoc, ...node.data}
  }
}
