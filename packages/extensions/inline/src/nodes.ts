import type {Literal} from 'mdast'

/** `:snake:`. `value` is as typed, with the colons. */
export interface SnekEmoji extends Literal {
  type: 'snekEmoji'
}

declare module 'mdast' {
  interface PhrasingContentMap {
    snekEmoji: SnekEmoji
  }
  interface RootContentMap {
    snekEmoji: SnekEmoji
  }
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
