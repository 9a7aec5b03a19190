import {headingMetadata, imageMetadata} from '@snekdown/metadata/toolkit'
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
import {crossrefExtension} from './extension.ts'

export type {SnekTableCaption} from '@snekdown/tables'
export type {SnekReference} from './nodes.ts'

/** Numbered figures, tables and headings, `[$KEY]`, lists of figures and title pages. */
const remarkCrossref: SnekdownPlugin = definePlugin(() => [
  headingMetadata,
  imageMetadata,
  crossrefExtension
])

export default remarkCrossref

/** The extension for micromark. */
export const crossref = (): Syntax => syntaxOf(headingMetadata, imageMetadata, crossrefExtension)

/** The HTML extension for micromark. This syntax needs the whole document, so it stays as typed. */
export const crossrefHtml = (): Html =>
  tokenHtml(
    {snekReference: showAsTyped, snekPlaceholder: showAsTyped, snekMetadata: showAsTyped},
    {snekTableCaption: showAsTyped}
  )

/** The extension for mdast-util-from-markdown. */
export const crossrefFromMarkdown = (): FromMarkdown[] =>
  fromMarkdownOf(headingMetadata, imageMetadata, crossrefExtension)

/** The extension for mdast-util-to-markdown. */
export const crossrefToMarkdown = (): ToMarkdown =>
  toMarkdownOf(headingMetadata, imageMetadata, crossrefExtension)
