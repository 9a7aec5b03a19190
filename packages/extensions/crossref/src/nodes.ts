import type {SnekCaption, SnekRef} from '@snekdown/model'
import type {Code, Literal, Node, Parent, PhrasingContent} from 'mdast'

/** `[$KEY]`, `[$KEY][number]` or `[$KEY](text)`. `value` is as typed, and `children` is the text, if any. */
export interface SnekReference extends Literal {
  type: 'snekReference'
  key: string
  /** Asks for the number alone, or for the page. */
  show?: SnekRef['show']
  bare?: SnekRef['bare']
  children: PhrasingContent[]
}

/** An imported listing with its caption. It exists only while the tree is transformed. */
export interface SnekCaptioned extends Parent {
  type: 'snekCaptioned'
  children: [caption: SnekCaption, content: Code]
}

/** Changes how a kind counts from here on. A dialect makes it, and numbering removes it. */
export interface SnekCounting extends Node {
  type: 'snekCounting'
  /** `chapter` stands for the headings of the top level, which take only a `count`. */
  kind: string
  /** How many there have been. */
  count?: number | undefined
  /** Whether the count starts again in each chapter. */
  byChapter?: boolean | undefined
  /** What stands before the count. `{{chapter}}` in it is the chapter's number. */
  prefix?: string | undefined
  /** Starts or ends a group that shares one number, as in `1a` and `1b`. */
  lettered?: boolean | undefined
}

declare module 'mdast' {
  interface Data {
    /** The number that a reference to this target shows, such as that of its list item. */
    snekCount?: string | undefined
    /** This text becomes the number of the current heading at this level, counted from 1. */
    snekLevel?: number | undefined
  }
  interface PhrasingContentMap {
    snekReference: SnekReference
  }
  interface RootContentMap {
    snekReference: SnekReference
    snekCaptioned: SnekCaptioned
    snekCounting: SnekCounting
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekReference: 'snekReference'
    snekReferenceKey: 'snekReferenceKey'
    snekReferenceText: 'snekReferenceText'
  }
}
