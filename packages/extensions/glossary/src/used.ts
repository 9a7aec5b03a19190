import {type DocumentData, defineState, localeOf, type Run, type UrlOfId} from '@snekdown/core'
import {isPlaced} from '@snekdown/placeholders/toolkit'
import type {Term} from './terms.ts'

/** The id of each term that has been used. */
export const usedTerms = defineState(() => new Map<Term, string>())

export function sortedTerms(run: Run): [term: Term, id: string][] {
  const used = [...usedTerms(run)]
  if (used.length < 2) return used
  const {compare} = new Intl.Collator(localeOf(run), {numeric: true})
  return used.sort(([left], [right]) => compare(left.key, right.key))
}

/** The terms of a document, for its host. */
export function termsData(run: Run, urlOf: UrlOfId): Pick<DocumentData, 'terms'> {
  const terms = sortedTerms(run).map(([{key, long, description}, id]) => {
    return {key, long, description, url: isPlaced(run, 'gls') ? urlOf(id) : undefined}
  })
  return {terms}
}
