/** A work in the terms of the Citation Style Language. Its text may hold CSL's tags. */
export interface Item {
  type: string
  texts: Map<string, string>
  names: Map<string, Name[]>
  dates: Map<string, ItemDate>
  /** Whether its titles follow BibTeX: in title case, with marks on what must keep its case. */
  hasTitleCase?: boolean
}

export type Name = {
  [Part in (typeof nameParts)[number]]?: string | undefined
}

/** In the order in which they are read aloud. */
export const nameParts = [
  'literal',
  'given',
  'dropping-particle',
  'non-dropping-particle',
  'family',
  'suffix'
] as const

/** One list of year, month and day; two for a range. */
export type ItemDate =
  {'date-parts': number[][]; circa?: boolean; season?: string} | {literal: string}

export function emptyItem(type: string): Item {
  return {type, texts: new Map(), names: new Map(), dates: new Map()}
}

/** An item with lists in place of its maps, which JSON can hold. */
export interface PackedItem extends Omit<Item, 'texts' | 'names' | 'dates'> {
  texts: [string, string][]
  names: [string, Name[]][]
  dates: [string, ItemDate][]
}

export function packItem({texts, names, dates, ...rest}: Item): PackedItem {
  return {...rest, texts: [...texts], names: [...names], dates: [...dates]}
}

export function unpackItem({texts, names, dates, ...rest}: PackedItem): Item {
  return {...rest, texts: new Map(texts), names: new Map(names), dates: new Map(dates)}
}
