import type {TextParent} from '@snekdown/model'
import type {Literal} from 'mdast'

/** `:snake:`. `value` is as typed, with the colons. */
export interface SnekEmoji extends Literal {
  type: 'snekEmoji'
}

/** The `~2~` of `CO~2~`. It is a subscript in a class, and struck through elsewhere. */
export interface SnekTildes extends TextParent {
  type: 'snekTildes'
}

declare module 'mdast' {
  interface PhrasingContentMap {
    snekEmoji: SnekEmoji
    snekTildes: SnekTildes
  }
  interface RootContentMap {
    snekEmoji: SnekEmoji
    snekTildes: SnekTildes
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
