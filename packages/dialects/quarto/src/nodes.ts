import type {} from '@snekdown/dialect-pandoc/toolkit'
import type {BlockParent} from '@snekdown/model'
import type {Heading, Literal} from 'mdast'

/** `{{< name arguments >}}`. `value` is as typed. */
export interface QuartoShortcode extends Literal {
  type: 'quartoShortcode'
}

/** A file of a book, or an included one. It holds an import, and then what that has brought. */
export interface QuartoFile extends BlockParent {
  type: 'quartoFile'
  role: 'chapter' | 'part' | 'include'
  path: string
  /** Its name in the book's configuration. */
  text?: string | undefined
  /** A `#` heading that `content-hidden` has taken out. */
  hiddenHeading?: Heading | undefined
}

declare module 'mdast' {
  interface HeadingData {
    /** Whether it was made of a chapter's `title`. */
    quartoTitle?: boolean | undefined
  }
  interface PhrasingContentMap {
    quartoShortcode: QuartoShortcode
  }
  interface BlockContentMap {
    quartoFile: QuartoFile
  }
  interface RootContentMap {
    quartoShortcode: QuartoShortcode
    quartoFile: QuartoFile
  }
}
