import type {WithMetadata} from '@snekdown/metadata/toolkit'
import type {Literal} from 'mdast'

/** `[[name]][metadata]`. `value` is all of it, as typed. */
export interface SnekPlaceholder extends Literal, WithMetadata {
  type: 'snekPlaceholder'
  name: string
}

declare module 'mdast' {
  interface PhrasingContentMap {
    snekPlaceholder: SnekPlaceholder
  }
  interface RootContentMap {
    snekPlaceholder: SnekPlaceholder
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekPlaceholder: 'snekPlaceholder'
    snekPlaceholderName: 'snekPlaceholderName'
  }
}
