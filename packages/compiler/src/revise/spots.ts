import {joinedTextsOf, type Run} from '@snekdown/core'
import {isParent} from '@snekdown/model'
import type {Nodes, Parents, RootContent} from 'mdast'
import type {Position} from 'unist'

/** Where a node of a parsed tree has ended up in the resolved tree. */
export interface Spot {
  node: RootContent
  parent: Parents
  index: number
  /** The spot of the parent, unless that is the root. */
  outer: Spot | undefined
}

/** Their text is copied into lists, references and attributes. */
const copied = new Set(['heading', 'snekCaption'])

/** Finds resolved nodes by their position, which is the same object as in the parsed tree. */
export class Spots {
  /** A position that several nodes share has no spot. */
  readonly #byPosition = new Map<Position, Spot | undefined>()

  constructor(run: Run) {
    // A text that was joined with another may be the copy of one that still stands alone.
    for (const position of joinedTextsOf(run))
      if (position) this.#byPosition.set(position, undefined)
    this.#add(run.tree, undefined)
  }

  of({position, type}: Nodes): Spot | undefined {
    const spot = position && this.#byPosition.get(position)
    if (spot?.node.type !== type) return undefined
    for (let {outer} = spot; outer; {outer} = outer)
      if (copied.has(outer.node.type)) return undefined
    return spot
  }

  #add(parent: Parents, outer: Spot | undefined): void {
    for (let index = 0; index < parent.children.length; index++) {
      const node = parent.children[index] as RootContent
      const spot = {node, parent, index, outer}
      const {position} = node
      if (position)
        this.#byPosition.set(position, this.#byPosition.has(position) ? undefined : spot)
      if (isParent(node)) this.#add(node, spot)
    }
  }
}
