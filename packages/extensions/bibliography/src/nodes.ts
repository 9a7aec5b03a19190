import type {WithMetadata} from '@snekdown/metadata/toolkit'
import type {CitedPlace, TextParent} from '@snekdown/model'
import type {Literal, Node, PhrasingContent} from 'mdast'

/** `[^KEY]`, `[^KEY][page=12]`, or one key's part of `[^a; ^b]`. `value` is as typed. */
export interface SnekCitation extends Literal, WithMetadata {
  type: 'snekCitation'
  key: string
}

/** `[KEY]:[type=book …]`. `value` is as typed. */
export interface SnekEntry extends Literal, WithMetadata {
  type: 'snekEntry'
  key: string
}

/**
 * One group of citations, for a syntax that says where a group ends, such as `[see @a; @b]`. It must
 * be in the tree before the `resolve` phase, which makes it a `snekCite`. Its extension requires
 * `citationsExtension`, and `toolkit.ts` has the functions that go with it.
 */
export interface SnekCitationGroup extends TextParent {
  type: 'snekCitationGroup'
  /** As typed. It is shown if no key is known. */
  value: string
  /** A `snekCitationItem` for each work. */
  children: PhrasingContent[]
}

/** One work in a group. An unknown key is reported at this node's position, or else the group's. */
export interface SnekCitationItem extends TextParent {
  type: 'snekCitationItem'
  key: string
  /** Each label is a CSL locator, such as `page`, `chapter` or `sub verbo`. */
  locators?: CitedPlace[] | undefined
  /** `Knuth (1984)`. It counts for the first item of a group. */
  narrative?: boolean | undefined
  /** Written `@key`. As in Pandoc, it is not narrative in a numeric CSL style. */
  inText?: boolean | undefined
  /** `false` suppresses the author: `(1984)`. */
  author?: boolean | undefined
  /** At most one `snekCitationAffix` for each side. */
  children: PhrasingContent[]
}

/**
 * Text before or after a work. A space follows a prefix. A suffix is set off by a comma, unless it
 * starts with a space or with punctuation of its own.
 */
export interface SnekCitationAffix extends TextParent {
  type: 'snekCitationAffix'
  side: 'prefix' | 'suffix'
}

/** Where the list of works goes, as `[[bib]]` says. It must be in the tree before `resolve`. */
export interface SnekBibliographyPlace extends Node {
  type: 'snekBibliographyPlace'
  /** Whether the list goes here only if the document gives it no other place. */
  fallback?: boolean | undefined
  /** Whether it lists only what its chapter cites. */
  scope?: 'chapter' | undefined
}

declare module 'mdast' {
  interface BlockContentMap {
    snekBibliographyPlace: SnekBibliographyPlace
  }
  interface PhrasingContentMap {
    snekCitation: SnekCitation
    snekCitationAffix: SnekCitationAffix
    snekCitationGroup: SnekCitationGroup
    snekCitationItem: SnekCitationItem
  }
  interface DefinitionContentMap {
    snekEntry: SnekEntry
  }
  interface RootContentMap {
    snekBibliographyPlace: SnekBibliographyPlace
    snekCitation: SnekCitation
    snekCitationAffix: SnekCitationAffix
    snekCitationGroup: SnekCitationGroup
    snekCitationItem: SnekCitationItem
    snekEntry: SnekEntry
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekAtKey: 'snekAtKey'
    snekAtGroup: 'snekAtGroup'
    snekCitation: 'snekCitation'
    snekEntry: 'snekEntry'
    snekEntryKey: 'snekEntryKey'
  }
}
