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
import {type GlossaryOptions, glossaryExtension, glossaryOptions} from './extension.ts'

export type {GlossaryOptions} from './extension.ts'
export type {SnekTerm, SnekTildes} from './nodes.ts'

/** `~TERM`, `~~TERM` and `[[gls]]`. */
const remarkGlossary: SnekdownPlugin<GlossaryOptions> = definePlugin<GlossaryOptions>(
  (options) => [glossaryExtension(options)],
  glossaryOptions
)

export default remarkGlossary

/** The extension for micromark. */
export const glossary = (): Syntax => syntaxOf(glossaryExtension())

/** The HTML extension for micromark. This syntax needs the whole document, so it stays as typed. */
export const glossaryHtml = (): Html =>
  tokenHtml({snekTerm: showAsTyped, snekPlaceholder: showAsTyped})

/** The extension for mdast-util-from-markdown. */
export const glossaryFromMarkdown = (): FromMarkdown[] => fromMarkdownOf(glossaryExtension())

/** The extension for mdast-util-to-markdown. */
export const glossaryToMarkdown = (): ToMarkdown => toMarkdownOf(glossaryExtension())
