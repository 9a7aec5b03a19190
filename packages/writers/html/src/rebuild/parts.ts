import type {Unit} from '@snekdown/compiler'

/** The HTML of a unit. One that shows nothing, such as a link's definition, has none. */
export interface Part {
  unit: Unit
  html: string | undefined
}

/** A page that is cut at its top-level blocks. */
export interface PartedPage {
  head: string
  parts: Part[]
  tail: string
}

export function htmlOf(parts: readonly Part[]): string {
  return parts
    .map(({html}) => html)
    .filter((html) => html !== undefined)
    .join('\n')
}

export function textOf({head, parts, tail}: PartedPage): string {
  return head + htmlOf(parts) + tail
}
