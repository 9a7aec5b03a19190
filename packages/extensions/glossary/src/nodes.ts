import type {Literal} from 'mdast'

/** `~KEY` or `~~KEY`. `value` is as typed, and may run on past the key: `~HTML-based`. */
export interface SnekTerm extends Literal {
  type: 'snekTerm'
}

declare module 'mdast' {
  interface PhrasingContentMap {
    snekTerm: SnekTerm
  }
  interface RootContentMap {
    snekTerm: SnekTerm
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekTerm: 'snekTerm'
  }
}
