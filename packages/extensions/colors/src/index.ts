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
import {colorsExtension} from './extension.ts'
import {colorsHtmlExtension} from './html.ts'

export type {SnekSpan} from './nodes.ts'

/** `§[red]coloured§[]` and `§[size=large]sized§[]` text. */
const remarkColors: SnekdownPlugin = definePlugin(() => [colorsExtension])

export default remarkColors

/** The extension for micromark. */
export const colors = (): Syntax => syntaxOf(colorsExtension)

/** The HTML extension for micromark. */
export const colorsHtml = (): Html => colorsHtmlExtension()

/** The extension for mdast-util-from-markdown. */
export const colorsFromMarkdown = (): FromMarkdown[] => fromMarkdownOf(colorsExtension)

/** The extension for mdast-util-to-markdown. */
export const colorsToMarkdown = (): ToMarkdown => toMarkdownOf(colorsExtension)
