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
import {blocksExtension} from './extension.ts'
import {blocksHtmlExtension} from './html.ts'

export type {SnekAnchor, SnekCenter, SnekCheckbox} from './nodes.ts'

/** Heading ids, anchors, quotes with a source, centred lines, short tables and checkboxes. */
const remarkBlocks: SnekdownPlugin = definePlugin(() => [blocksExtension])

export default remarkBlocks

/** The extension for micromark. */
export const blocks = (): Syntax => syntaxOf(blocksExtension)

/** The HTML extension for micromark. */
export const blocksHtml = (): Html => blocksHtmlExtension()

/** The extension for mdast-util-from-markdown. */
export const blocksFromMarkdown = (): FromMarkdown[] => fromMarkdownOf(blocksExtension)

/** The extension for mdast-util-to-markdown. */
export const blocksToMarkdown = (): ToMarkdown => toMarkdownOf(blocksExtension)
