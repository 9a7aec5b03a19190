import {
  definePlugin,
  type FromMarkdown,
  fromMarkdownOf,
  type SnekdownPlugin,
  type Syntax,
  syntaxOf,
  type ToMarkdown,
  toMarkdownOf
} from '@snekdown/plugin'
import {arrowsExtension} from './extension.ts'

export type {SnekArrow} from './nodes.ts'

/** `-->`, `<==>` and their kin as arrows. */
const remarkArrows: SnekdownPlugin = definePlugin(() => [arrowsExtension])

export default remarkArrows

/** The extension for micromark. */
export const arrows = (): Syntax => syntaxOf(arrowsExtension)

/** The extension for mdast-util-from-markdown. */
export const arrowsFromMarkdown = (): FromMarkdown[] => fromMarkdownOf(arrowsExtension)

/** The extension for mdast-util-to-markdown. */
export const arrowsToMarkdown = (): ToMarkdown => toMarkdownOf(arrowsExtension)
