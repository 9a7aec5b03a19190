// The nodes of a resolved document that are blocks, or parts of one.
import type {Element} from 'hast'
import type {BlockContent, Blockquote, Image, List, Node, Paragraph, Parent} from 'mdast'
import type {Author} from './document.ts'
import type {Numberable} from './fields.ts'
import type {SnekFormula, TextParent} from './inline.ts'

/** Once its owner is numbered, it starts with a `snekLabel`. */
export interface SnekCaption extends TextParent {
  type: 'snekCaption'
}

/** Small text under a table or a figure. It is the last child of a `snekFigure`. */
export interface SnekNotes extends TextParent {
  type: 'snekNotes'
}

/** Where a figure or a table goes on pages. */
export interface Placement {
  /** `page` is a page of its own. Without it, the writer chooses. */
  place?: 'here' | 'top' | 'bottom' | 'page' | undefined
  /** Whether it spans all columns. */
  wide?: boolean | undefined
}

/**
 * Content with a caption above or below it. Its kind is `figure`, `table` or `listing`.
 * A figure inside a figure is a subfigure, with a number such as `2.3a` and the label `(a)`.
 */
export interface SnekFigure extends Parent, Numberable, Placement {
  type: 'snekFigure'
  /** How many subfigures stand side by side. */
  columns?: number | undefined
  /** Instead of `columns`: for each row, the relative widths of its parts. See `layoutRows`. */
  layout?: number[][] | undefined
  /** Stands for the caption in a list of figures or tables. */
  short?: string | undefined
  children: (BlockContent | SnekCaption)[]
}

/** A formula as a block. Its kind is `equation`. */
export interface SnekEquation extends Parent, Numberable {
  type: 'snekEquation'
  /** Where the rows of its outermost table are numbered one by one: an item for each row. */
  rows?: EquationNumber[] | undefined
  /** As for a row. */
  bare?: boolean | undefined
  children: [SnekFormula]
}

/** What numbers an equation, or a row of one. With `\tag` it has a number but may lack an id. */
export interface EquationNumber {
  id?: string | undefined
  number?: string | undefined
  /** Whether the number is shown without parentheses, as for `\tag*`. */
  bare?: boolean | undefined
}

/** A quote and its source. */
export interface SnekQuotation extends Parent {
  type: 'snekQuotation'
  children: [Blockquote, SnekCaption]
}

/** A diagram that has been drawn from a code block. */
export interface SnekDrawing extends Node {
  type: 'snekDrawing'
  svg: Element
  title?: string | undefined
}

/** A table of contents, or a list of figures or tables. Each item holds a link. */
export interface SnekContents extends Parent {
  type: 'snekContents'
  /** `section`, `figure` or `table`. */
  of: string
  /** Whether the items start with numbers or labels of their own. */
  labelled: boolean
  children: [List]
}

/** One work in a list of references. The children are its text in the document's style. */
export interface SnekWork extends TextParent {
  type: 'snekWork'
  key: string
}

export interface SnekBibliography extends Parent {
  type: 'snekBibliography'
  /** Whether the writer numbers the works. A CSL style puts any numbers into their text. */
  ordered: boolean
  children: SnekWork[]
}

export interface SnekTermDefinition extends Node {
  type: 'snekTermDefinition'
  key: string
  long: string
  description?: string | undefined
}

/** The terms that the document uses, sorted. */
export interface SnekGlossary extends Parent {
  type: 'snekGlossary'
  children: SnekTermDefinition[]
}

export interface SnekPageBreak extends Node {
  type: 'snekPageBreak'
}

/** Counted from 1. Without `to`, it reaches to the last page. */
export interface PageRange {
  from: number
  to?: number | undefined
}

/** Whole pages of a PDF. Its child is a link to the file, for formats that have no pages. */
export interface SnekIncludedPages extends Parent {
  type: 'snekIncludedPages'
  url: string
  /** @default all */
  pages?: PageRange[] | undefined
  children: [Paragraph]
}

/** Its child, if any, is the logo. */
export interface SnekTitlePage extends Parent {
  type: 'snekTitlePage'
  /** Lines above the title, such as the university. */
  above?: string[] | undefined
  title?: string | undefined
  subtitle?: string | undefined
  author?: string | undefined
  /** Where the authors have more than names. Shown instead of `author`. */
  authors?: Author[] | undefined
  /** More lines, such as the degree and the department. They stand above the date. */
  lines?: string[] | undefined
  date?: string | undefined
  children: Image[]
}

export interface BlockNodes {
  snekFigure: SnekFigure
  snekNotes: SnekNotes
  snekEquation: SnekEquation
  snekQuotation: SnekQuotation
  snekDrawing: SnekDrawing
  snekContents: SnekContents
  snekBibliography: SnekBibliography
  snekGlossary: SnekGlossary
  snekPageBreak: SnekPageBreak
  snekIncludedPages: SnekIncludedPages
  snekTitlePage: SnekTitlePage
}

declare module 'mdast' {
  interface BlockContentMap extends BlockNodes {}
  interface RootContentMap extends BlockNodes {
    snekCaption: SnekCaption
    snekWork: SnekWork
    snekTermDefinition: SnekTermDefinition
  }
}
