import {definePlugin, type SnekdownPlugin} from '@snekdown/core'
import {type InlineOptions, inline} from './extension.ts'

export type {InlineOptions} from './extension.ts'
export type {SnekEmoji, SnekSuperscript, SnekUnderline} from './nodes.ts'

/** `_underline_`, `^superscript^` and `:emoji:`. */
const remarkInline: SnekdownPlugin<InlineOptions> = definePlugin<InlineOptions>((options) => [
  inline(options)
])

export default remarkInline
