// What the resolved document adds to mdast's own nodes.
import type {AlignType, PhrasingContent} from 'mdast'

/** What is done to an image's pixels, in this order. */
export interface Filters {
  /** Added to each channel: -255 to 255. */
  brightness?: number | undefined
  /** Percent: -100 and up. */
  contrast?: number | undefined
  /** Degrees. */
  huerotate?: number | undefined
  grayscale?: boolean | undefined
  invert?: boolean | undefined
}

interface ImageFields {
  /** A CSS length, a percentage or `auto`. */
  width?: string | undefined
  height?: string | undefined
  filters?: Filters | undefined
  /** The description, where it holds more than text. Gone once the tree is resolved. */
  children?: PhrasingContent[] | undefined
}

/** A node of any type is numbered if it has a `kind` that an extension defines. */
export interface Numberable {
  kind: string
  /** Leaves it out of the count. */
  unnumbered?: boolean | undefined
  /** `1`, once it is numbered. */
  number?: string | undefined
  /** `Figure 1`, once it is numbered. */
  label?: string | undefined
}

declare module 'mdast' {
  interface Node {
    /** What links and references reach the node by. No two nodes have the same. */
    id?: string | undefined
  }
  interface Heading {
    /** `2.1`, where headings are numbered. The first child, a `snekNumber`, shows it. */
    number?: string | undefined
    /** `Chapter 2`, `Appendix A` or `Part I`, for a numbered heading that has a role. */
    label?: string | undefined
    /** An author marks a part. Top-level headings of a book become chapters or appendices. */
    role?: 'part' | 'chapter' | 'appendix' | undefined
    /** Leaves it and its subsections out of the count. */
    unnumbered?: boolean | undefined
    /** `# || Title`. */
    centered?: boolean | undefined
  }
  interface Paragraph {
    centered?: boolean | undefined
  }
  interface Code {
    lineNumbers?: boolean | undefined
    /** Whether it is what a program has printed, and no source. */
    isOutput?: boolean | undefined
  }
  interface List {
    /** How an ordered list counts, if not in digits. */
    numbering?: 'a' | 'A' | 'i' | 'I' | undefined
  }
  interface Table {
    /** How many rows the head has. No cell spans from the head into the body. @default 1 */
    headRows?: number | undefined
    /** Each column's share of the text's width, where the author has set them. */
    widths?: number[] | undefined
    /** For each column: the mark at which its numbers line up, if they do. See `decimalColumns`. */
    decimalMarks?: ('.' | ',' | null)[] | undefined
  }
  /** The cell at index N of a row is in column N, whatever the cells around it span. */
  interface TableCell {
    colSpan?: number | undefined
    rowSpan?: number | undefined
    /** Another cell spans this place. It is empty, and writers skip it. */
    covered?: boolean | undefined
    /** Overrides its column's alignment. */
    align?: AlignType | undefined
  }
  interface Image extends ImageFields {}
  interface ImageReference extends ImageFields {}
  interface Data {
    /** What a node counts as in an id or a title, if not its own text. */
    snekText?: string | undefined
  }
}
