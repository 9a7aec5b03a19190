import {
  definePlugin,
  type FromMarkdown,
  fromMarkdownOf,
  type Html,
  type SnekdownPlugin,
  type Syntax,
  syntaxOf,
  type ToMarkdown,
  toMarkdownOf
} from '@snekdown/plugin'
import {showAsTyped, tokenHtml} from '@snekdown/syntax-kit'
import {headingMetadata, imageMetadata, quoteMetadata} from './extension.ts'

export type {Metadata, MetadataPair} from './nodes.ts'

/** `[key=value]` on headings, quotes and images, kept in each node's `metadata`. */
const remarkMetadata: SnekdownPlugin = definePlugin(() => [
  headingMetadata,
  quoteMetadata,
  imageMetadata
])

export default remarkMetadata

/** The extension for micromark. */
export const metadata = (): Syntax => syntaxOf(headingMetadata, quoteMetadata, imageMetadata)

/** The HTML extension for micromark. This syntax needs the whole document, so it stays as typed. */
export const metadataHtml = (): Html => tokenHtml({snekMetadata: showAsTyped})

/** The extension for mdast-util-from-markdown. */
export const metadataFromMarkdown = (): FromMarkdown[] =>
  fromMarkdownOf(headingMetadata, quoteMetadata, imageMetadata)

/** The extension for mdast-util-to-markdown. */
export const metadataToMarkdown = (): ToMarkdown =>
  toMarkdownOf(headingMetadata, quoteMetadata, imageMetadata)
