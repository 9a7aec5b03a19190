// Finds the passages that hold a query as it was typed, and with MiniSearch those that hold its words.

import type Library from 'minisearch'
import type {SearchOptions} from 'minisearch'
import type {Passage} from '../search.ts'
import {load, runScript} from './data.ts'
import {fits, fold, occurrencesOf, unspaced} from './matching.ts'

declare const MiniSearch: typeof Library

export interface Result extends Passage {
  /** What matched, folded: the whole query, or else words. */
  marks: string[]
}

interface Entry {
  id: number
  passage: Passage
  /** These two are folded. */
  title: string
  text: string
}

const loadEntries = once(async () =>
  (await load('passages')).map(
    (passage, id): Entry => ({id, passage, title: fold(passage.title), text: fold(passage.text)})
  )
)

const loadIndex = once(async () => {
  const [entries] = await Promise.all([loadEntries(), runScript('minisearch')])
  const index = new MiniSearch({
    fields: ['title', 'text'],
    tokenize: (text) => termsOf(text),
    processTerm: (term) => term
  })
  await index.addAllAsync(entries, {chunkSize: 20})
  return index
})

/** A query's results in groups, the best first. The first group does not wait for the index. */
export async function* search(query: string): AsyncGenerator<Result[]> {
  const entries = await loadEntries()
  const typed = fold(query).trim()
  const phrase = typed.replace(/^"([^"]+)"?$/, '$1').trim()
  const hits = rankByPhrase(entries, phrase)
  const [clear = [], insideWords = []] = [true, false].map((isClear) =>
    hits.filter(({fit}) => fit > fits.insideWord === isClear).map(({entry}) => entry)
  )
  const withPhrase = ({passage}: Entry): Result => ({...passage, marks: [phrase]})
  yield clear.map(withPhrase)

  const index = await loadIndex()
  const quoted = Array.from(typed.matchAll(/"([^"]+)"/g), ([, part = '']) => part.trim())
  const shown = new Set(clear)
  const withWords = (options: SearchOptions): Result[] =>
    index.search(typed, {...wordOptions, ...options}).flatMap(({id, terms}) => {
      const entry = entries[id] as Entry
      const holds = (part: string): boolean => `${entry.title} ${entry.text}`.includes(part)
      if (shown.has(entry) || !quoted.every(holds)) return []
      shown.add(entry)
      return {...entry.passage, marks: marksOf(terms, typed)}
    })
  yield withWords({})
  yield insideWords.filter((entry) => !shown.has(entry)).map(withPhrase)
  // A typing mistake is forgiven only when nothing matches as typed.
  if (shown.size + hits.length === 0) yield withWords({fuzzy: (term) => term.length > 3 && 0.25})
}

/** Headings come first, the shortest before the others. Then whole words count, and how many. */
function rankByPhrase(entries: readonly Entry[], phrase: string): {entry: Entry; fit: number}[] {
  return entries
    .map((entry) => {
      const title = occurrencesOf(phrase, entry.title)
      const text = occurrencesOf(phrase, entry.text)
      const titleShare = title.fit > fits.insideWord ? title.fit / entry.title.length : 0
      return {entry, fit: Math.max(title.fit, text.fit), titleShare, count: text.starts.length}
    })
    .filter(({fit}) => fit >= fits.insideWord)
    .sort(
      (left, right) =>
        Number(left.entry.passage.isIndex ?? 0) - Number(right.entry.passage.isIndex ?? 0) ||
        right.titleShare - left.titleShare ||
        right.fit - left.fit ||
        right.count - left.count
    )
}

/** Words such as "a" and "of" begin too many others, and stand everywhere. */
const isTelling = (term: string): boolean => term.length > 2 || unspaced.test(term)

const wordOptions: SearchOptions = {
  tokenize: (text) => termsOf(text, true),
  combineWith: 'AND',
  prefix: isTelling,
  boost: {title: 3}
}

function marksOf(matched: readonly string[], typed: string): string[] {
  // A pair of characters may have matched by its first alone.
  const terms = [
    ...termsOf(typed, true).filter((term) => unspaced.test(term)),
    ...matched.filter((term) => !unspaced.test(term))
  ]
  return (terms.some(isTelling) ? terms.filter(isTelling) : terms).slice(0, 12)
}

/** Scripts without spaces are cut into overlapping pairs of characters, which needs no dictionary. */
function termsOf(folded: string, isQuery = false): string[] {
  return (folded.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).flatMap((word) => {
    if (!/[^\0-\x7f]/.test(word)) return word
    return word.split(unspaced).flatMap((part, index) => {
      if (index % 2 === 0) return part || []
      const characters = [...part]
      const pairs = characters.map((character, at) => character + (characters[at + 1] ?? ''))
      // The last character stands alone, so that a query of one character finds it by prefix.
      return isQuery && pairs.length > 1 ? pairs.slice(0, -1) : pairs
    })
  })
}

/** Keeps a result, and tries again after a failure. */
function once<Value>(make: () => Promise<Value>): () => Promise<Value> {
  let made: Promise<Value> | undefined
  return () =>
    (made ??= make().catch((error) => {
      made = undefined
      throw error
    }))
}
