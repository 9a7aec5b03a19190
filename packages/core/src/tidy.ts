import {isLink, isParent, setChildren} from '@snekdown/model'
import type {Parents, RootContent, Text} from 'mdast'
import type {Position} from 'unist'
import type {Run} from './run.ts'
import {defineState} from './state.ts'

/** The positions of the texts that have been joined with a neighbour. */
export const joinedTextsOf = defineState((): (Position | undefined)[] => [])

/** Join neighbouring text, as a parser would have, and take apart links inside links. */
export function tidy(run: Run, parent: Parents = run.tree, inLink = false): void {
  if (!inLink && !hasNeighbouringText(parent)) {
    for (const node of parent.children) if (isParent(node)) tidy(run, node, isLink(node))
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
      append(run, last, node)
    } else {
      if (isParent(node)) tidy(run, node, inLink || isLink(node))
      tidied.push(node)
    }
  }

  parent.children.forEach(add)
  setChildren(parent, tidied)
}

function append(run: Run, first: Text, second: Text): void {
  const {origins} = run
  joinedTextsOf(run).push(first.position, second.position)
  first.value += second.value
  if (first.position && second.position && origins.get(first) === origins.get(second)) {
    first.position = {start: first.position.start, end: second.position.end}
  }
}

function hasNeighbouringText({children}: Parents): boolean {
  return children.some(({type}, index) => type === 'text' && children[index + 1]?.type === 'text')
}
