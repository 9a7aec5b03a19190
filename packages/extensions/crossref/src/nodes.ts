import type {SnekCaption, SnekRef} from '@snekdown/model'
import type {Code, Literal, Parent, PhrasingContent} from 'mdast'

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

declare module 'mdast' {
  interface PhrasingContentMap {
    snekReference: SnekReference
  }
  interface RootContentMap {
    snekReference: SnekReference
    snekCaptioned: SnekCaptioned
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekReference: 'snekReference'
    snekReferenceKey: 'snekReferenceKey'
    snekReferenceText: 'snekReferenceText'
  }
}
