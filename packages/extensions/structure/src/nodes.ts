import type {WithMetadata} from '@snekdown/metadata/toolkit'
import type {SnekCaption} from '@snekdown/model'
import type {BlockContent, Parent} from 'mdast'

/** A container or a fence whose metadata is still unread. It exists only during the transform. */
export interface SnekBlock extends Parent, WithMetadata {
  type: 'snekBlock'
  form: 'statement' | 'callout' | 'abstract' | 'figure' | 'fence' | 'landscape' | 'lang'
  name: string
  /** From the `collect` phase on, the first is its title or caption. A figure's last is its notes. */
  children: (SnekCaption | BlockContent)[]
}

declare module 'mdast' {
  interface RootContentMap {
    snekBlock: SnekBlock
  }
  interface TextData {
    /** Marks the text at the start of a quote, if it was typed with `\[` and so opens no alert. */
    snekIsEscaped?: boolean | undefined
  }
  interface CodeData {
    /** The text after the language as typed, where it has escapes that `meta` has lost. */
    snekMeta?: string | undefined
  }
}
