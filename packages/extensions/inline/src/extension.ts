import {defineExtension, type Extension, flag, type OptionShape} from '@snekdown/core'
import {scannedFromMarkdown} from '@snekdown/syntax-kit'
import {codes} from 'micromark-util-symbol'
import {emojiFromMarkdown, superscriptFromMarkdown, underlineFromMarkdown} from './from-markdown.ts'
import {emoji} from './syntax/emoji.ts'
import {subscript} from './syntax/subscript.ts'
import {superscript} from './syntax/superscript.ts'
import {underscoreInCode} from './syntax/underscore.ts'
import {
  emojiToMarkdown,
  subscriptToMarkdown,
  superscriptToMarkdown,
  underlineToMarkdown
} from './to-markdown.ts'
import {renderEmoji} from './transform.ts'

export interface InlineOptions {
  /** `_a_` is underlined, not emphasised. @default true */
  underline?: boolean | undefined
  /** `^a^` is raised. @default true */
  superscript?: boolean | undefined
  /** `CO~2~` has a subscript. @default in a document with a class */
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
    syntax: {text: {[codes.tilde]: subscript}},
    fromMarkdown: scannedFromMarkdown,
    toMarkdown: subscriptToMarkdown,
    reuse: {nodes: ['snekSubscript']}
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
    requires: parts
      .filter(({name}) => options[name] !== false)
      .map((part) =>
        part.name === 'subscript' && !options.subscript ? {...part, enabledBy: 'style.class'} : part
      )
  })
}
