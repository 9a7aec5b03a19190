import type {Element} from 'hast'

/** What a part of the converter needs of the whole. */
export interface Converter {
  convert(node: Element | undefined): string
  /** Note something that has no equal in Typst. */
  giveUp(what: string): void
}
