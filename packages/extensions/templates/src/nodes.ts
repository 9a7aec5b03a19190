import type {WithMetadata} from '@snekdown/metadata/toolkit'
import type {Literal, Parent} from 'mdast'

/**
 * `[[begin:name]][arguments]` or `[[end:name]]` on a line of its own. `value` is as typed. Inside
 * a sentence these are placeholders, as is every `[[name]]`.
 */
export interface SnekTemplateMarker extends Literal, WithMetadata {
  type: 'snekTemplateMarker'
  /** With its `begin:` or `end:`. */
  name: string
}

/** A pair of markers around their content. It exists only while the tree is transformed. */
export interface SnekTemplateUse extends Parent, WithMetadata {
  type: 'snekTemplateUse'
  name: string
  /** Whether it stands among blocks, and not in a sentence. */
  block: boolean
}

declare module 'mdast' {
  interface BlockContentMap {
    snekTemplateMarker: SnekTemplateMarker
  }
  interface RootContentMap {
    snekTemplateMarker: SnekTemplateMarker
    snekTemplateUse: SnekTemplateUse
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekTemplateMarker: 'snekTemplateMarker'
    snekTemplateName: 'snekTemplateName'
  }
}
