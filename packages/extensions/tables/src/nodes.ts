import type {WithMetadata} from '@snekdown/metadata/toolkit'
import type {SnekCaption, SnekNotes} from '@snekdown/model'
import type {BlockContent, Literal, Parent} from 'mdast'

/** `[id=KEY caption="…"]` on the line above a table. `value` is as typed. */
export interface SnekTableCaption extends Literal, WithMetadata {
  type: 'snekTableCaption'
}

/** A cell of only `<` or `^` in a table with `merge`. `value` is as typed, with any backslash. */
export interface SnekMergeMark extends Literal {
  type: 'snekMergeMark'
}

/** A table, or what counts as one, whose keys are still unread. It exists only during the transform. */
export interface SnekTableBlock extends Parent, WithMetadata {
  type: 'snekTableBlock'
  children: [SnekCaption, ...BlockContent[], SnekNotes]
}

/** An image that waits to become a figure, and its notes. It exists only during the transform. */
export interface SnekNotedImage extends Parent, WithMetadata {
  type: 'snekNotedImage'
  children: [BlockContent, SnekNotes]
}

declare module 'mdast' {
  interface PhrasingContentMap {
    snekMergeMark: SnekMergeMark
  }
  interface BlockContentMap {
    snekTableCaption: SnekTableCaption
  }
  interface RootContentMap {
    snekMergeMark: SnekMergeMark
    snekTableCaption: SnekTableCaption
    snekTableBlock: SnekTableBlock
    snekNotedImage: SnekNotedImage
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekTableCaption: 'snekTableCaption'
  }
}
