// The nodes that give a book its structure.
import type {BlockContent, Node, Parent} from 'mdast'
import type {SnekCaption} from './blocks.ts'
import type {Numberable} from './fields.ts'

/** Starts a division of the book, which lasts until the next. It shows nothing. */
export interface SnekDivision extends Node {
  type: 'snekDivision'
  division: 'frontmatter' | 'mainmatter' | 'backmatter' | 'appendix'
}

/** Blocks under a head. Once the tree is resolved, the head holds all of its text. */
export interface HeadedBlock extends Parent {
  children: [SnekCaption, ...BlockContent[]]
}

/**
 * A theorem, a proof or the like, by its `kind`. The head starts as the title, if any, and ends as
 * a `snekLabel` and the title in parentheses: `Theorem 2.1 (Pythagoras)`. Writers end a proof with ∎.
 */
export interface SnekStatement extends HeadedBlock, Numberable {
  type: 'snekStatement'
}

/** Its head is its title, or else its variant's name in the document's language. It may be numbered. */
export interface SnekCallout extends HeadedBlock, Partial<Numberable> {
  type: 'snekCallout'
  variant: 'note' | 'tip' | 'important' | 'warning' | 'caution'
  /** How it starts on a web page, if readers can open and close it. */
  fold?: 'open' | 'closed' | undefined
}

/** Its head is `Abstract` in the document's language. */
export interface SnekAbstract extends HeadedBlock {
  type: 'snekAbstract'
}

/** A place that the index lists. It shows nothing, and has an `id`. */
export interface SnekIndexMark extends Node {
  type: 'snekIndexMark'
  term: string
  sub?: string | undefined
  see?: string | undefined
}

/** One line of the index. */
export interface SnekIndexTerm extends Node {
  type: 'snekIndexTerm'
  term: string
  /** Whether it belongs under the last line before it that is not. */
  isSub: boolean
  /** The ids of its marks, each with its section's number or title for formats without pages. */
  places: {id: string; label: string}[]
  /** Such as `see tide`, in the document's language. */
  see?: string | undefined
}

export interface SnekIndex extends Parent {
  type: 'snekIndex'
  children: SnekIndexTerm[]
}

export interface BookNodes {
  snekDivision: SnekDivision
  snekStatement: SnekStatement
  snekCallout: SnekCallout
  snekAbstract: SnekAbstract
  snekIndex: SnekIndex
}

declare module 'mdast' {
  interface BlockContentMap extends BookNodes {}
  interface PhrasingContentMap {
    snekIndexMark: SnekIndexMark
  }
  interface RootContentMap extends BookNodes {
    snekIndexMark: SnekIndexMark
    snekIndexTerm: SnekIndexTerm
  }
}
