import type {PhrasingContent} from 'mdast'

/** `[[name]][metadata]` used as a value. */
export interface PlaceholderValue {
  name: string
  metadata?: Metadata | undefined
  /** As typed. */
  raw: string
}

export interface MetadataPair {
  /** In lower case. */
  key: string
  /** Text without its quotes and escapes, or `true` for a key alone. */
  value: string | true | PlaceholderValue
}

/** `[a=1, b]`. Values get their types from the element that reads them. */
export interface Metadata {
  /** As typed, with the brackets. */
  raw: string
  pairs: MetadataPair[]
}

export interface WithMetadata {
  metadata?: Metadata | undefined
}

interface WithCaption {
  /** The description, where it holds more than text. Gone once the tree is transformed. */
  children?: PhrasingContent[] | undefined
}

declare module 'mdast' {
  interface Blockquote extends WithMetadata {}
  interface Heading extends WithMetadata {
    /** `# || Title`. */
    centered?: boolean | undefined
  }
  interface Image extends WithMetadata, WithCaption {}
  interface ImageReference extends WithMetadata, WithCaption {}
}

declare module 'mdast-util-from-markdown' {
  interface CompileData {
    snekMetadata?: Metadata[] | undefined
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekMetadata: 'snekMetadata'
    snekMetadataKey: 'snekMetadataKey'
    snekMetadataBare: 'snekMetadataBare'
    snekMetadataQuoted: 'snekMetadataQuoted'
    snekMetadataPlaceholder: 'snekMetadataPlaceholder'
    snekMetadataPlaceholderName: 'snekMetadataPlaceholderName'
    snekImageMetadata: 'snekImageMetadata'
  }
}
