import {definePlugin, type SnekdownPlugin} from '@snekdown/core'
import {headingMetadata, imageMetadata, quoteMetadata} from './extension.ts'

export type {Metadata, MetadataPair} from './nodes.ts'

/** `[key=value]` on headings, quotes and images, kept in each node's `metadata`. */
const remarkMetadata: SnekdownPlugin = definePlugin(() => [
  headingMetadata,
  quoteMetadata,
  imageMetadata
])

export default remarkMetadata
