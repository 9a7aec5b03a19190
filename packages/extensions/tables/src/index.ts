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
import {tablesExtension} from './extension.ts'

export type {SnekMergeMark, SnekTableCaption} from './nodes.ts'

/** Captions, notes, merged cells, heads of several rows and decimal columns for tables. */
const remarkTables: SnekdownPlugin = definePlugin(() => [tablesExtension])

export default remarkTables

/** The extension for micromark. */
export const tables = (): Syntax => syntaxOf(tablesExtension)

/** The HTML extension for micromark. This syntax needs the whole table, so it stays as typed. */
export const tablesHtml = (): Html =>
  tokenHtml(
    {snekPlaceholder: showAsTyped, snekMetadata: showAsTyped},
    {snekTableCaption: showAsTyped}
  )

/** The extension for mdast-util-from-markdown. */
export const tablesFromMarkdown = (): FromMarkdown[] => fromMarkdownOf(tablesExtension)

/** The extension for mdast-util-to-markdown. */
export const tablesToMarkdown = (): ToMarkdown => toMarkdownOf(tablesExtension)
