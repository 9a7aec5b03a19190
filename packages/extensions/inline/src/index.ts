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
import {type InlineOptions, inlineExtension, inlineOptions} from './extension.ts'
import {inlineHtmlExtension} from './html.ts'

export type {SnekSuperscript, SnekUnderline} from '@snekdown/model'
export type {InlineOptions} from './extension.ts'
export type {SnekEmoji} from './nodes.ts'

/** `_underline_`, `^superscript^`, `CO~2~` and `:emoji:`. */
const remarkInline: SnekdownPlugin<InlineOptions> = definePlugin<InlineOptions>(
  (options) => [inlineExtension(options)],
  inlineOptions
)

export default remarkInline

/** The extension for micromark. */
export const inline = (options?: InlineOptions): Syntax => syntaxOf(inlineExtension(options))

/** The HTML extension for micromark. */
export const inlineHtml = (options: InlineOptions = {}): Html => inlineHtmlExtension(options)

/** The extension for mdast-util-from-markdown. */
export const inlineFromMarkdown = (options?: InlineOptions): FromMarkdown[] =>
  fromMarkdownOf(inlineExtension(options))

/** The extension for mdast-util-to-markdown. */
export const inlineToMarkdown = (options?: InlineOptions): ToMarkdown =>
  toMarkdownOf(inlineExtension(options))
