import type {Literal, Parent, PhrasingContent} from 'mdast'

/** Consecutive `|| ` lines, with a `break` between each two. */
export interface SnekCenter extends Parent {
  type: 'snekCenter'
  children: PhrasingContent[]
}

/** `[ ]` or `[x]`. `value` is as typed. */
export interface SnekCheckbox extends Literal {
  type: 'snekCheckbox'
}

/** `[?KEY]`. `value` is as typed. */
export interface SnekAnchor extends Literal {
  type: 'snekAnchor'
  key: string
}

declare module 'mdast' {
  interface BlockContentMap {
    snekCenter: SnekCenter
  }
  interface PhrasingContentMap {
    snekCheckbox: SnekCheckbox
    snekAnchor: SnekAnchor
  }
  interface RootContentMap {
    snekCenter: SnekCenter
    snekCheckbox: SnekCheckbox
    snekAnchor: SnekAnchor
  }
}

declare module 'mdast-util-from-markdown' {
  interface CompileData {
    /** The block that the next line may continue. */
    snekOpenBlock?: object | undefined
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekAnchor: 'snekAnchor'
    snekAnchorKey: 'snekAnchorKey'
    snekCheckbox: 'snekCheckbox'
    snekCenterLine: 'snekCenterLine'
    snekHeadingCenter: 'snekHeadingCenter'
    snekRow: 'snekRow'
    snekCell: 'snekCell'
  }
}
