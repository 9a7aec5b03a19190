import {type Kind, translateLabel} from '@snekdown/core'

/** From `proof` on they are never counted, and are here for their labels. */
const labels = {
  figure: 'Figure',
  table: 'Table',
  equation: 'Equation',
  listing: 'Listing',
  section: 'Section',
  chapter: 'Chapter',
  appendix: 'Appendix',
  part: 'Part',
  theorem: 'Theorem',
  lemma: 'Lemma',
  corollary: 'Corollary',
  proposition: 'Proposition',
  definition: 'Definition',
  example: 'Example',
  exercise: 'Exercise',
  remark: 'Remark',
  proof: 'Proof',
  note: 'Note',
  tip: 'Tip',
  important: 'Important',
  warning: 'Warning',
  caution: 'Caution',
  abstract: 'Abstract',
  continued: '(continued)',
  keywords: 'Keywords',
  contents: 'Contents',
  figures: 'List of Figures',
  tables: 'List of Tables',
  listings: 'List of Listings',
  references: 'References',
  index: 'Index'
}

/** `translateLabel` has the other languages. */
export const kinds: Record<string, Kind> = Object.fromEntries(
  Object.entries(labels).map(([kind, en]) => [kind, {label: {en}}])
)

/** A label whose plural is not known stays as it is. */
export function pluralOf(word: string, kind: string, language: string): string {
  if (language !== 'en') {
    return (word === translateLabel(kind, language) && translateLabel(kind, language, true)) || word
  }
  if (word === labels.appendix) return 'Appendices'
  return word.replace(/(?<=[^aeiou])y$/, 'ie').replace(/(?<=[a-rt-z])(?=\.?$)/, 's')
}
