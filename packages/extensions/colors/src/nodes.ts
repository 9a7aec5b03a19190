import type {WithMetadata} from '@snekdown/metadata/toolkit'
import type {Literal, Parent, PhrasingContent} from 'mdast'

/** `§[red]text§[]` or `§[color=red size=large]text§[]`. */
export interface SnekSpan extends Parent, WithMetadata {
  type: 'snekSpan'
  /** The opening marker, as typed. */
  opener: string
  /** Whether `§[]` ends it, rather than the end of its block. */
  closed: boolean
  children: PhrasingContent[]
}

/** A marker that has not been paired yet. None is left once parsing is over. */
export interface SnekSpanMarker extends Literal, WithMetadata {
  type: 'snekSpanMarker'
}

declare module 'mdast' {
  interface PhrasingContentMap {
    snekSpan: SnekSpan
    snekSpanMarker: SnekSpanMarker
  }
  interface RootContentMap {
    snekSpan: SnekSpan
    snekSpanMarker: SnekSpanMarker
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    snekSpansEnd: 'snekSpansEnd'
    snekSpanMarker: 'snekSpanMarker'
    snekSpanColor: 'snekSpanColor'
  }
}
