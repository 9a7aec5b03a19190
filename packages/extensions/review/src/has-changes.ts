import {eachNode} from '@snekdown/model'
import type {Root} from 'mdast'

/** Whether anything in a resolved tree is added, removed or marked. */
export function hasChanges(tree: Root): boolean {
  let found = false
  eachNode(tree, ({type}) => {
    found ||= type === 'snekChange' || type === 'snekChangedBlocks'
  })
  return found
}
