import type {TextParent} from '@snekdown/model'

/** `@key`. The children are what follows it in brackets: `@key [p. 3]`. */
export interface SnekAtKey extends TextParent {
  type: 'snekAtKey'
  key: string
  /** The key as typed, with its `@`. */
  value: string
}

/** Brackets with a key in them: `[see @a, p. 3; @b]`. */
export interface SnekAtGroup extends TextParent {
  type: 'snekAtGroup'
  /** As typed. */
  value: string
}

declare module 'mdast' {
  interface PhrasingContentMap {
    snekAtKey: SnekAtKey
    snekAtGroup: SnekAtGroup
  }
  interface RootContentMap {
    snekAtKey: SnekAtKey
    snekAtGroup: SnekAtGroup
  }
}
