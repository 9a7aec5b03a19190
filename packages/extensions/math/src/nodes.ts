import type {WithMetadata} from '@snekdown/metadata/toolkit'
import type {Literal} from 'mdast'

/** `$$ a $$`. `value` is all between the markers. */
export interface SnekInlineMath extends Literal {
  type: 'snekInlineMath'
}

/** Lines between `$$$` fences. */
export interface SnekMath extends Literal, WithMetadata {
  type: 'snekMath'
  /** Whether it has a closing fence. */
  closed: boolean
}

declare module 'mdast' {
  interface PhrasingContentMap {
    snekInlineMath: SnekInlineMath
  }
  interface BlockContentMap {
    snekMath: SnekMath
  }
  interface RootContentMap {
    snekInlineMath: SnekInlineMath
    snekMath: SnekMath
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekInlineMath: 'snekInlineMath'
    snekMath: 'snekMath'
    snekMathValue: 'snekMathValue'
    snekMathLineEnding: 'snekMathLineEnding'
    snekMathClosingFence: 'snekMathClosingFence'
  }
}
