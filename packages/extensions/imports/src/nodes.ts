import type {WithMetadata} from '@snekdown/metadata/toolkit'
import type {Literal} from 'mdast'

interface ImportFields extends Literal, WithMetadata {
  path: string
}

/** `<[path][metadata]` on a line of its own. `value` is as typed. */
export interface SnekImport extends ImportFields {
  type: 'snekImport'
}

/** `<[path][metadata]` in a sentence or a cell. `value` is as typed. */
export interface SnekInlineImport extends ImportFields {
  type: 'snekInlineImport'
}

export type ImportNode = SnekImport | SnekInlineImport

declare module 'mdast' {
  interface CodeData {
    /** From the import that made this block. */
    snekListing?: {id: string | undefined; caption: string | undefined} | undefined
  }
  interface BlockContentMap {
    snekImport: SnekImport
  }
  interface PhrasingContentMap {
    snekInlineImport: SnekInlineImport
  }
  interface RootContentMap {
    snekImport: SnekImport
    snekInlineImport: SnekInlineImport
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekImport: 'snekImport'
    snekInlineImport: 'snekInlineImport'
    snekImportPath: 'snekImportPath'
  }
}
