import {eachNode} from '@snekdown/model'
import type {Root} from 'mdast'
import type {Position} from 'unist'
import {isAloof, isFormula, isOrdinary, openingOf} from './ordinary.ts'

/** A top-level block of a parsed file that is ordinary, and means nothing to those around it. */
export interface Candidate {
  index: number
  position: Position
  /** The same for blocks that were typed alike. */
  key: string
  /** The positions of its formulas. */
  formulas: (Position | undefined)[]
}

const known = new WeakMap<Root, Candidate[]>()

/** In their order. The tree must not change afterwards. */
export function candidatesIn(tree: Root, text: string): Candidate[] {
  const candidates = known.get(tree) ?? search(tree, text)
  known.set(tree, candidates)
  return candidates
}

function search({children: blocks}: Root, text: string): Candidate[] {
  const opening = openingOf(blocks)

  return blocks.flatMap((block, index) => {
    const {position} = block
    const isApart = index > opening && isAloof(blocks[index - 1]) && isAloof(blocks[index + 1])
    if (!position || !isApart) return []

    const formulas: Candidate['formulas'] = []
    let isAllOrdinary = true
    eachNode(block, (node) => {
      isAllOrdinary &&= isOrdinary(node)
      if (isFormula(node)) formulas.push(node.position)
    })
    const {start, end} = position
    const key = text.slice((start.offset ?? 0) - start.column + 1, end.offset)
    return isAllOrdinary ? {index, position, key, formulas} : []
  })
}
