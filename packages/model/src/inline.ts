// The nodes of a resolved document that stand in a line of text.
import type {Element} from 'hast'
import type {Literal, Node, Parent, PhrasingContent} from 'mdast'

export interface TextParent extends Parent {
  children: PhrasingContent[]
}

/** `_text_`. */
export interface SnekUnderline extends TextParent {
  type: 'snekUnderline'
}

/** `^text^`. */
export interface SnekSuperscript extends TextParent {
  type: 'snekSuperscript'
}

export interface SnekSubscript extends TextParent {
  type: 'snekSubscript'
}

export interface SnekStyled extends TextParent {
  type: 'snekStyled'
  /** A CSS colour. */
  color?: string | undefined
  /** A CSS length, or a percentage of the size around it. */
  size?: string | undefined
  smallCaps?: boolean | undefined
  /** Not in italics, even where the text around it is. */
  upright?: boolean | undefined
  /** The tag of its language. */
  lang?: string | undefined
}

/** A short form, such as `HTML`. */
export interface SnekAbbreviation extends TextParent {
  type: 'snekAbbreviation'
  long: string
}

/** A place that shows nothing, and that links can lead to. */
export interface SnekTarget extends Node {
  type: 'snekTarget'
  id: string
}

/** A checkbox in a sentence. */
export interface SnekTick extends Node {
  type: 'snekTick'
  checked: boolean
}

/** Math. `value` is its source. */
export interface SnekFormula extends Literal {
  type: 'snekFormula'
  notation: 'asciimath' | 'tex'
  /** Whether it is set on a line of its own. */
  display: boolean
  /** The `math` element. Absent if the source could not be read, which has been reported. */
  mathml?: Element | undefined
  /** If the source is TeX: the same in plain amsmath, without macros, labels and tags. */
  tex?: string | undefined
}

/** A place in a cited work, such as `page` and `12–14`. */
export interface CitedPlace {
  label: string
  value: string
}

export interface CitedWork {
  key: string
  /** From the largest unit to the smallest. */
  locators: CitedPlace[]
  /** Whether an author-date style names the author. */
  author: boolean
  /** Whether the author is named in the sentence: `Knuth (1984)`. */
  narrative?: boolean | undefined
  prefix?: string | undefined
  suffix?: string | undefined
}

/** Citations that stand side by side. The children are their text in the document's style. */
export interface SnekCite extends TextParent {
  type: 'snekCite'
  works: CitedWork[]
  /** Whether the style sets it as a superscript. */
  raised: boolean
  /** The works in full, one on each line, where no list of works shows them. */
  title?: string | undefined
}

/** A reference to a part of the document. The children are its text, such as `Figure 1`. */
export interface SnekRef extends TextParent {
  type: 'snekRef'
  /** The id that it leads to. */
  target: string
  /** On a page of a `book`: where its target is, or `undefined` if that is on no page. */
  url?: string | undefined
  /** Of what it names: `section`, `figure` and so on. */
  targetKind?: string | undefined
  targetNumber?: string | undefined
  /** `number` shows the number alone. With `page`, a typeset PDF shows the page instead. */
  show?: 'number' | 'page' | undefined
  /** With `page`: its number without the word, as for TeX's `\pageref`. */
  bare?: boolean | undefined
}

/** A use of a glossary term. The children are its long or its short form. */
export interface SnekTermUse extends TextParent {
  type: 'snekTermUse'
  key: string
  /** The id of its definition, if the document shows a glossary. */
  target?: string | undefined
  /** On a page of a `book`: where its target is, or `undefined` if that is on no page. */
  url?: string | undefined
}

/** `Figure 1:`, at the start of a caption or of its copy in a list. */
export interface SnekLabel extends TextParent {
  type: 'snekLabel'
}

/** `2.1`, at the start of a heading or of its copy in a table of contents. */
export interface SnekNumber extends TextParent {
  type: 'snekNumber'
}

export interface InlineNodes {
  snekUnderline: SnekUnderline
  snekSuperscript: SnekSuperscript
  snekSubscript: SnekSubscript
  snekStyled: SnekStyled
  snekAbbreviation: SnekAbbreviation
  snekTarget: SnekTarget
  snekTick: SnekTick
  snekFormula: SnekFormula
  snekCite: SnekCite
  snekRef: SnekRef
  snekTermUse: SnekTermUse
  snekLabel: SnekLabel
  snekNumber: SnekNumber
}

declare module 'mdast' {
  interface PhrasingContentMap extends InlineNodes {}
  interface RootContentMap extends InlineNodes {}
}
