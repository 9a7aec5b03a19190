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
import {tokenHtml} from '@snekdown/syntax-kit'
import {arrowCharacters} from './arrows.ts'
import {arrowsExtension} from './extension.ts'

export type {SnekArrow} from './nodes.ts'

/** `-->`, `<==>` and their kin as arrows. */
const remarkArrows: SnekdownPlugin = definePlugin(() => [arrowsExtension])

export default remarkArrows

/** The extension for micromark. */
export const arrows = (): Syntax => syntaxOf(arrowsExtension)

/** The HTML extension for micromark. */
export const arrowsHtml = (): Html => tokenHtml({snekArrow: (typed) => arrowCharacters.get(typed)})

/** The extension for mdast-util-from-markdown. */
export const arrowsFromMarkdown = (): FromMarkdown[] => fromMarkdownOf(arrowsExtension)

/** The extension for mdast-util-to-markdown. */
export const arrowsToMarkdown = (): ToMarkdown => toMarkdownOf(arrowsExtension)
