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
import {type MathOptions, mathExtension, mathOptions} from './extension.ts'
import {mathHtmlExtension} from './html.ts'

export type {MathOptions} from './extension.ts'
export type {SnekInlineMath, SnekMath} from './nodes.ts'

/** `$$ a^2 $$` and `$$$` blocks, in AsciiMath or TeX, as MathML. */
const remarkMath: SnekdownPlugin<MathOptions> = definePlugin<MathOptions>(
  (options) => [mathExtension(options)],
  mathOptions
)

export default remarkMath

/** The extension for micromark. */
export const math = (options?: MathOptions): Syntax => syntaxOf(mathExtension(options))

/** The HTML extension for micromark. */
export const mathHtml = (options: MathOptions = {}): Html => mathHtmlExtension(options)

/** The extension for mdast-util-from-markdown. */
export const mathFromMarkdown = (options?: MathOptions): FromMarkdown[] =>
  fromMarkdownOf(mathExtension(options))

/** The extension for mdast-util-to-markdown. */
export const mathToMarkdown = (options?: MathOptions): ToMarkdown =>
  toMarkdownOf(mathExtension(options))
