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
import {reviewExtension} from './extension.ts'

export type * from './nodes.ts'

/** CriticMarkup: `{++added++}`, `{--removed--}`, `{~~old~>new~~}`, `{==marked==}` and `{>>comments<<}`. */
const remarkReview: SnekdownPlugin = definePlugin(() => [reviewExtension])

export default remarkReview

/** The extension for micromark. */
export const review = (): Syntax => syntaxOf(reviewExtension)

/** The HTML extension for micromark. Pairing needs the whole document, so marks stay as typed. */
export const reviewHtml = (): Html => tokenHtml({snekReviewMark: showAsTyped})

/** The extension for mdast-util-from-markdown. */
export const reviewFromMarkdown = (): FromMarkdown[] => fromMarkdownOf(reviewExtension)

/** The extension for mdast-util-to-markdown. */
export const reviewToMarkdown = (): ToMarkdown => toMarkdownOf(reviewExtension)
