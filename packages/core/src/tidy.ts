import {isLink, isParent, setChildren} from '@snekdown/model'
import type {Nodes, Parents, RootContent} from 'mdast'
import type {Source} from './source.ts'

/** Join neighbouring text, as a parser would have, and take apart links inside links. */
export function tidy(parent: Parents, origins: ReadonlyMap<Nodes, Source>, inLink = false): void {
  if (!inLink && !hasNeighbouringText(parent)) {
    for (const node of parent.children) if (isParent(node)) tidy(node, origins, isLink(node))
    return
  }
  const tidied: RootContent[] = []

  function add(node: RootContent): void {
    const last = tidied.at(-1)

    // An author's autolink in a link is left as it is. Of `link` nodes, only ours lack a position.
    const isOurs = node.type === 'link' || node.type === 'linkReference' ? !node.position : true
    if (inLink && isOurs && isLink(node) && isParent(node)) {
      node.children.forEach(add)
    } else if (node.type === 'text' && last?.type === 'text' && !node.data && !last.data) {
      last.value += node.value
      if (last.position && node.position && origins.get(last) === origins.get(node)) {
        last.position = {start: last.position.start, end: node.position.end}
      }
    } else {
      if (isParent(node)) tidy(node, origins, inLink || isLink(node))
      tidied.push(node)
    }
  }

  parent.children.forEach(add)
  setChildren(parent, tidied)
}

function hasNeighbouringText({children}: Parents): boolean {
  return children.some(({type}, index) => type === 'text' && children[index + 1]?.type === 'text')
}
