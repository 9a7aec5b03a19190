import type {Parents, RootContent} from 'mdast'
import {isParent, setChildren} from './walk.ts'

/** Join neighbouring text, as a parser would have, and take apart links inside links. */
export function tidy(parent: Parents, inLink = false): void {
  const tidied: RootContent[] = []

  function add(node: RootContent): void {
    const isLink = node.type === 'link' || node.type === 'linkReference'
    const last = tidied.at(-1)

    // Only our own links have no position; an author's autolink in a link is left as it is.
    if (isLink && inLink && !node.position) {
      node.children.forEach(add)
    } else if (node.type === 'text' && last?.type === 'text' && !node.data && !last.data) {
      last.value += node.value
      if (last.position && node.position) {
        last.position = {start: last.position.start, end: node.position.end}
      }
    } else {
      if (isParent(node)) tidy(node, inLink || isLink)
      tidied.push(node)
    }
  }

  parent.children.forEach(add)
  setChildren(parent, tidied)
}
