import type {Literal} from 'mdast'

/** A smart arrow. `value` is as typed, such as `-->`. */
export interface SnekArrow extends Literal {
  type: 'snekArrow'
}

declare module 'mdast' {
  interface PhrasingContentMap {
    snekArrow: SnekArrow
  }
  interface RootContentMap {
    snekArrow: SnekArrow
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekArrow: 'snekArrow'
  }
}
