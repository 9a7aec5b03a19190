import {distance} from 'fastest-levenshtein'
import type {Document} from '../document.ts'
import {defineState} from '../state.ts'

const budgets = defineState(() => ({hints: 50}))

/** The known word that `word` is most likely a slip for. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  const typed = word.toLowerCase()
  let best: string | undefined
  let bestDistance = Math.max(1, Math.ceil(typed.length / 3)) + 1

  for (const candidate of known) {
    if (Math.abs(candidate.length - typed.length) >= bestDistance) continue
    const edits = distance(typed, candidate.toLowerCase())
    if (edits < bestDistance) {
      best = candidate
      bestDistance = edits
    }
  }

  return best
}

/** A sentence to append to a reason, or nothing if no word is close. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const suggestion = nearest(word, known)
  return suggestion === undefined ? '' : `. Did you mean \`${suggestion}\`?`
}

/**
 * `didYouMean` among words that grow with the document. Each hint compares with all of them, so
 * only a document's first mistakes get one.
 */
export function hintAmong(document: Document, word: string, known: () => Iterable<string>): string {
  return budgets(document).hints-- > 0 ? didYouMean(word, known()) : ''
}
