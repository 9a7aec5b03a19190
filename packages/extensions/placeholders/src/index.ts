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
import {type PlaceholdersOptions, placeholdersExtension, placeholdersOptions} from './extension.ts'

export type {PlaceholdersOptions} from './extension.ts'
export type {SnekPlaceholder} from './nodes.ts'

/** `[[toc]]`, `[[date]]`, `[[title]]` and names of your own. */
const remarkPlaceholders: SnekdownPlugin<PlaceholdersOptions> = definePlugin<PlaceholdersOptions>(
  (options) => [placeholdersExtension(options)],
  placeholdersOptions
)

export default remarkPlaceholders

/** The extension for micromark. */
export const placeholders = (): Syntax => syntaxOf(placeholdersExtension())

/** The HTML extension for micromark. This syntax needs the whole document, so it stays as typed. */
export const placeholdersHtml = (): Html => tokenHtml({snekPlaceholder: showAsTyped})

/** The extension for mdast-util-from-markdown. */
export const placeholdersFromMarkdown = (): FromMarkdown[] =>
  fromMarkdownOf(placeholdersExtension())

/** The extension for mdast-util-to-markdown. */
export const placeholdersToMarkdown = (): ToMarkdown => toMarkdownOf(placeholdersExtension())
