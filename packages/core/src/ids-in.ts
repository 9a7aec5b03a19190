import {eachNode, idOf} from '@snekdown/model'
import type {Nodes} from 'mdast'
import {idsInHtml} from './html-tags.ts'

/** All that a link can lead to in these nodes. */
export function idsIn(nodes: readonly Nodes[]): Set<string> {
  const ids = new Set<string>()
  for (const top of nodes) {
    eachNode(top, (node) => {
      const own = [idOf(node)]
      if (node.type === 'heading') own.push(node.data?.snekAlias)
      if (node.type === 'snekEquation') own.push(...(node.rows ?? []).map(({id}) => id))
      if (node.type === 'html' && /\s(?:id|name)\s*=/i.test(node.value))
        own.push(...idsInHtml(node.value))
      for (const id of own) if (id) ids.add(id)
    })
  }
  return ids
}
