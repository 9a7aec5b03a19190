import type {Site} from '@snekdown/core'
import type {PhrasingContent} from 'mdast'
import type {CiteOptions} from './locators.ts'
import type {Work} from './work.ts'

export interface Cite extends CiteOptions {
  work: Work
}

/** Citations that stand side by side. */
export interface Group {
  cites: Cite[]
  site: Site
  /** The number of first-level headings before it. */
  chapter: number
}

export interface Formatted {
  /** The text of each group. */
  groups: PhrasingContent[][]
  /** For each group that is narrative, the names that stand before its text. */
  authors: (PhrasingContent[] | undefined)[]
  /** Whether citations are superscripts. */
  raised: boolean
  /** The word for "the same place", in lower case. */
  ibid?: string
  /** The list, in the style's order. */
  works: Map<Work, PhrasingContent[]>
}

export interface Citing {
  /** In reading order. */
  groups: readonly Group[]
  /** In order of first use, then those that are only listed. */
  works: readonly Work[]
  hasFootnotes: boolean
  /** Whether a list shows only some of the works. */
  hasPartialLists: boolean
  /** The number of the footnote that a group stands in, if any. */
  noteOf(group: Group): number | undefined
  /** Make text lead to an entry in the list, where there is a list. */
  link(work: Work, group: Group, children: PhrasingContent[]): PhrasingContent[]
}

/** How citations and their list look. */
export interface Style {
  /** Whether a citation becomes a footnote. */
  asNotes: boolean
  /** Whether it is a CSL style that cites by number. */
  isNumeric?: boolean
  /** Some CSL styles define citations alone. */
  hasList: boolean
  /** Whether the writer numbers the list. */
  ordered: boolean
  format(citing: Citing): Formatted
}
