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
import {type ImagesOptions, imagesExtension, imagesOptions} from './extension.ts'

export type {ImagesOptions} from './extension.ts'

/** `!(url)`, sizes, filters and figures. */
const remarkImages: SnekdownPlugin<ImagesOptions> = definePlugin<ImagesOptions>(
  (options) => [imagesExtension(options)],
  imagesOptions
)

export default remarkImages

/** The extension for micromark. */
export const images = (): Syntax => syntaxOf(imagesExtension())

/** The HTML extension for micromark. Sizes and filters stay as typed. */
export const imagesHtml = (): Html => tokenHtml({snekMetadata: showAsTyped})

/** The extension for mdast-util-from-markdown. */
export const imagesFromMarkdown = (): FromMarkdown[] => fromMarkdownOf(imagesExtension())

/** The extension for mdast-util-to-markdown. */
export const imagesToMarkdown = (): ToMarkdown => toMarkdownOf(imagesExtension())
