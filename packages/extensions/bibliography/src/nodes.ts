import type {WithMetadata} from '@snekdown/metadata/toolkit'
import type {Literal} from 'mdast'

/** `[^KEY]` or `[^KEY][page=12]`. `value` is as typed. */
export interface SnekCitation extends Literal, WithMetadata {
  type: 'snekCitation'
  key: string
}

/** `[KEY]:[type=book …]`. `value` is as typed. */
export interface SnekEntry extends Literal, WithMetadata {
  type: 'snekEntry'
  key: string
}

declare module 'mdast' {
  interface PhrasingContentMap {
    snekCitation: SnekCitation
  }
  interface DefinitionContentMap {
    snekEntry: SnekEntry
  }
  interface RootContentMap {
    snekCitation: SnekCitation
    snekEntry: SnekEntry
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekCitation: 'snekCitation'
    snekEntry: 'snekEntry'
    snekEntryKey: 'snekEntryKey'
  }
}
