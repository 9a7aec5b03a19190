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
import {importsExtension} from './extension.ts'

export type {SnekImport, SnekInlineImport} from './nodes.ts'

/** `<[file]`: documents, code, stylesheets, settings, entries and terms. */
const remarkImports: SnekdownPlugin = definePlugin(() => [importsExtension])

export default remarkImports

/** The extension for micromark. */
export const imports = (): Syntax => syntaxOf(importsExtension)

/** The HTML extension for micromark. This syntax needs the whole document, so it stays as typed. */
export const importsHtml = (): Html =>
  tokenHtml({snekInlineImport: showAsTyped}, {snekImport: showAsTyped})

/** The extension for mdast-util-from-markdown. */
export const importsFromMarkdown = (): FromMarkdown[] => fromMarkdownOf(importsExtension)

/** The extension for mdast-util-to-markdown. */
export const importsToMarkdown = (): ToMarkdown => toMarkdownOf(importsExtension)
