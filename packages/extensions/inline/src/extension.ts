import {defineExtension, type Extension, flag, type OptionShape} from '@snekdown/core'
import {codes} from 'micromark-util-symbol'
import {
  emojiFromMarkdown,
  subscriptFromMarkdown,
  superscriptFromMarkdown,
  underlineFromMarkdown
} from './from-markdown.ts'
import {emoji} from './syntax/emoji.ts'
import {superscript} from './syntax/superscript.ts'
import {underscoreInCode} from './syntax/underscore.ts'
import {
  emojiToMarkdown,
  subscriptToMarkdown,
  superscriptToMarkdown,
  underlineToMarkdown
} from './to-markdown.ts'
import {renderEmoji, resolveTildes} from './transform.ts'

export interface InlineOptions {
  /** `_a_` is underlined, not emphasised. @default true */
  underline?: boolean | undefined
  /** `^a^` is raised. @default true */
  superscript?: boolean | undefined
  /** In a class, `CO~2~` has a subscript. @default true */
  subscript?: boolean | undefined
  /** `:snake:` is an emoji. @default true */
  emoji?: boolean | undefined
}

export const inlineOptions: OptionShape<InlineOptions> = {
  underline: flag,
  superscript: flag,
  subscript: flag,
  emoji: flag
}

const parts: (Extension & {name: keyof InlineOptions})[] = [
  {
    name: 'underline',
    syntax: {text: {[codes.underscore]: underscoreInCode}},
    fromMarkdown: underlineFromMarkdown,
    toMarkdown: underlineToMarkdown,
    reuse: {
      nodes: ['snekUnderline'],
      prose: {span: {marker: '_', toNode: (text) => ({type: 'snekUnderline', children: [text]})}}
    }
  },
  {
    name: 'superscript',
    syntax: {text: {[codes.caret]: superscript}, insideSpan: {null: [superscript]}},
    fromMarkdown: superscriptFromMarkdown,
    toMarkdown: superscriptToMarkdown,
    reuse: {nodes: ['snekSuperscript']}
  },
  {
    name: 'subscript',
    fromMarkdown: subscriptFromMarkdown,
    toMarkdown: subscriptToMarkdown,
    transform: resolveTildes,
    reuse: {nodes: ['snekTildes']}
  },
  {
    name: 'emoji',
    syntax: {text: {[codes.colon]: emoji}},
    fromMarkdown: emojiFromMarkdown,
    toMarkdown: emojiToMarkdown,
    transform: renderEmoji,
    reuse: {nodes: ['snekEmoji'], prose: {}}
  }
]

export function inlineExtension(options: InlineOptions = {}): Extension {
  return defineExtension({
    name: 'inline',
    requires: parts.filter(({name}) => options[name] !== false)
  })
}
