import type {Site} from '@snekdown/core'
import type {PhrasingContent} from 'mdast'
import type {Entry} from './entry.ts'
import type {CiteOptions} from './locators.ts'

export interface Cite extends CiteOptions {
  entry: Entry
}

/** Citations that stand side by side. */
export interface Group {
  cites: Cite[]
  site: Site
}

export interface Formatted {
  /** The text of each group. */
  groups: PhrasingContent[][]
  /** The list, in the style's order. */
  entries: Map<Entry, PhrasingContent[]>
}

export interface Citing {
  /** In reading order. */
  groups: readonly Group[]
  /** In order of first use. */
  entries: readonly Entry[]
  /** The number of the footnote that a group stands in, if any. */
  noteOf(group: Group): number | undefined
  /** Make text lead to an entry in the list, where there is a list. */
  link(entry: Entry, children: PhrasingContent[]): PhrasingContent[]
}

/** How citations and their list look. */
export interface Style {
  /** Where a citation stands: raised, in the line, or in a footnote. */
  place: 'sup' | 'span' | 'note'
  /** Some CSL styles define citations alone. */
  hasList: boolean
  listClasses: string[]
  format(citing: Citing): Formatted
}
