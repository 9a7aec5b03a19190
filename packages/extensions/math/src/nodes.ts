import type {WithMetadata} from '@snekdown/metadata/toolkit'
import type {Literal} from 'mdast'

/**
 * What a dialect may say of a formula that it has read in its own syntax. It may set `id` too,
 * which numbers a display; the transform claims that id. TeX that only defines macros shows
 * nothing. For macros from a header file, see `addTexPreamble` in `toolkit.ts`.
 */
interface DialectFields {
  /** Wins over the setting `math.syntax`. */
  notation?: 'asciimath' | 'tex' | undefined
  /** A formula that cannot be read is a warning instead of an error, and shows its source. */
  lenient?: boolean | undefined
}

/** `$$ a $$`. `value` is all between the markers. */
export interface SnekInlineMath extends Literal, DialectFields {
  type: 'snekInlineMath'
  /** @default '$$' */
  marker?: '$' | undefined
  /** Set on a line of its own. The transform splits the paragraph around it. */
  display?: boolean | undefined
}

/** Lines between `$$$` or `$$` fences. */
export interface SnekMath extends Literal, WithMetadata, DialectFields {
  type: 'snekMath'
  /** @default '$$$' */
  fence?: '$$' | undefined
  /** Whether it has a closing fence. */
  closed: boolean
}

declare module 'mdast' {
  interface PhrasingContentMap {
    snekInlineMath: SnekInlineMath
  }
  interface BlockContentMap {
    snekMath: SnekMath
  }
  interface RootContentMap {
    snekInlineMath: SnekInlineMath
    snekMath: SnekMath
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekDollarMath: 'snekDollarMath'
    snekInlineMath: 'snekInlineMath'
    snekMath: 'snekMath'
    snekMathValue: 'snekMathValue'
    snekMathLineEnding: 'snekMathLineEnding'
    snekMathClosingFence: 'snekMathClosingFence'
  }
}
