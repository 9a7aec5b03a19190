import type {TextParent} from '@snekdown/model'
import type {BlockContent, Literal, Node, Parent} from 'mdast'

/** One end of a change, such as `{++`, or a whole `{>>comment<<}`. `value` is as typed. */
export interface SnekReviewMark extends Literal {
  type: 'snekReviewMark'
}

interface Changed {
  change: 'added' | 'removed' | 'marked'
  author?: string | undefined
}

/** Changed text. A change that runs through several blocks has one in each. */
export interface SnekChange extends TextParent, Changed {
  type: 'snekChange'
  /** It stands for the end of its paragraph, and holds only a `¶`. */
  endsParagraph?: boolean | undefined
}

/** Changed blocks that hold no text to mark, such as code, a formula or an image. */
export interface SnekChangedBlocks extends Parent, Changed {
  type: 'snekChangedBlocks'
  children: BlockContent[]
}

/** A reviewer's remark. It is about the change or the marked text before it, if there is one. */
export interface SnekComment extends Node {
  type: 'snekComment'
  text: string
  author?: string | undefined
}

interface InlineNodes {
  snekReviewMark: SnekReviewMark
  snekChange: SnekChange
  snekComment: SnekComment
}

declare module 'mdast' {
  interface PhrasingContentMap extends InlineNodes {}
  interface BlockContentMap {
    snekChangedBlocks: SnekChangedBlocks
  }
  interface RootContentMap extends InlineNodes {
    snekChangedBlocks: SnekChangedBlocks
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekReviewMark: 'snekReviewMark'
  }
}
