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
import {templatesExtension} from './extension.ts'

export type {SnekTemplateMarker} from './nodes.ts'

/** `[[card]][who=Ada]` and `[[begin:card]]`, for the templates that imports bring. */
const remarkTemplates: SnekdownPlugin = definePlugin(() => [templatesExtension])

export default remarkTemplates

/** The extension for micromark. */
export const templates = (): Syntax => syntaxOf(templatesExtension)

/** The HTML extension for micromark. This syntax needs the whole document, so it stays as typed. */
export const templatesHtml = (): Html =>
  tokenHtml({snekPlaceholder: showAsTyped}, {snekTemplateMarker: showAsTyped})

/** The extension for mdast-util-from-markdown. */
export const templatesFromMarkdown = (): FromMarkdown[] => fromMarkdownOf(templatesExtension)

/** The extension for mdast-util-to-markdown. */
export const templatesToMarkdown = (): ToMarkdown => toMarkdownOf(templatesExtension)
