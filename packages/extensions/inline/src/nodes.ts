import type {Literal, Parent, PhrasingContent} from 'mdast'

/** `_text_`. */
export interface SnekUnderline extends Parent {
  type: 'snekUnderline'
  children: PhrasingContent[]
}

/** `^text^`. */
export interface SnekSuperscript extends Parent {
  type: 'snekSuperscript'
  children: PhrasingContent[]
}

/** `:snake:`. `value` is as typed, with the colons. */
export interface SnekEmoji extends Literal {
  type: 'snekEmoji'
}

interface InlineNodes {
  snekUnderline: SnekUnderline
  snekSuperscript: SnekSuperscript
  snekEmoji: SnekEmoji
}

declare module 'mdast' {
  interface PhrasingContentMap extends InlineNodes {}
  interface RootContentMap extends InlineNodes {}
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekEmoji: 'snekEmoji'
    snekEmojiName: 'snekEmojiName'
    snekCaret: 'snekCaret'
    snekSuperscript: 'snekSuperscript'
  }

  interface Token {
    /** On a caret: whether whitespace comes before it. */
    _snekAfterBlank?: boolean | undefined
  }
}
