// Markup that Pandoc's Markdown has and mdast lacks.
import type {BlockContent, Literal, Parent} from 'mdast'
import type {TextParent} from './inline.ts'

export interface BlockParent extends Parent {
  children: BlockContent[]
}

/** Blocks that belong together. Its classes and attributes are in `data.hProperties`. */
export interface SnekGroup extends BlockParent {
  type: 'snekGroup'
  /** For each row, the relative widths of the blocks that stand side by side in it. */
  layout?: number[][] | undefined
  /** Whether it stands on turned pages. */
  landscape?: boolean | undefined
  /** The tag of its language, which quotes, hyphenation and direction follow. */
  lang?: string | undefined
  /** Whether it marks the place of something that cannot be shown. */
  gap?: boolean | undefined
}

export interface SnekDescriptionTerm extends TextParent {
  type: 'snekDescriptionTerm'
}

export interface SnekDescription extends BlockParent {
  type: 'snekDescription'
}

/** Terms, each followed by its descriptions. */
export interface SnekDescriptionList extends Parent {
  type: 'snekDescriptionList'
  /** Whether the descriptions are set as paragraphs with space between them. */
  spread: boolean
  children: (SnekDescriptionTerm | SnekDescription)[]
}

/** The only child of a table's cell that holds blocks. It is no phrasing content anywhere else. */
export interface SnekCellBlocks extends BlockParent {
  type: 'snekCellBlocks'
}

/** Source text for one format, which the other formats leave out. Raw HTML is mdast's `html`. */
export interface SnekRaw extends Literal {
  type: 'snekRaw'
  /** By Pandoc's name for it: `latex`, `typst`, `openxml` and so on. */
  format: string
}

export interface MarkupNodes {
  snekGroup: SnekGroup
  snekDescriptionList: SnekDescriptionList
  snekRaw: SnekRaw
}

declare module 'mdast' {
  interface BlockContentMap extends MarkupNodes {}
  interface PhrasingContentMap {
    snekRaw: SnekRaw
  }
  interface RootContentMap extends MarkupNodes {
    snekDescriptionTerm: SnekDescriptionTerm
    snekDescription: SnekDescription
    snekCellBlocks: SnekCellBlocks
  }
}
