import {decodeUrl} from '@snekdown/core'
import {definitionsIn, isParent, setChildren} from '@snekdown/model'
import type {Parents, Root, RootContent} from 'mdast'

/** A reference or a link to one of these ids becomes its text. */
export function unlink(tree: Root, missing: ReadonlySet<string>): void {
  const {definitions} = definitionsIn(tree)
  const isMissing = (url = ''): boolean =>
    url.startsWith('#') && missing.has(decodeUrl(url.slice(1)))

  function leadsNowhere(node: RootContent): boolean {
    if (node.type === 'snekRef') return missing.has(node.target)
    if (node.type === 'link') return isMissing(node.url)
    if (node.type !== 'linkReference') return false
    return isMissing(definitions.get(node.identifier.toUpperCase())?.url)
  }

  function visit(parent: Parents): void {
    const children = parent.children.flatMap((node): RootContent | RootContent[] => {
      if (node.type === 'snekTermUse' && missing.has(node.target ?? '')) node.target = undefined
      if (!isParent(node)) return node
      visit(node)
      return leadsNowhere(node) ? node.children : node
    })
    setChildren(parent, children)
  }
  visit(tree)
}
