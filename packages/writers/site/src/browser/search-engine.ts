// Finds passages with MiniSearch, and the places of a query's words in a text.

import type Library from 'minisearch'
import type {SearchOptions} from 'minisearch'
import type {Passage} from '../search.ts'
import {load, runScript} from './data.ts'

declare const MiniSearch: typeof Library

export interface Result extends Passage {
  /** The words of the passage that matched. */
  terms: string[]
  score: number
}

/** Gives a query's results, the best first. */
export type Search = (query: string) => Result[]

export const unspaced =
  /([\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+)/u
const wordPattern = /[\p{L}\p{M}\p{N}]+/gu
const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text)

/** Without letter case, accents and wide forms. */
function fold(text: string): string {
  return (
    isAscii(text)
      ? text
      : text
          .normalize('NFKD')
          .replace(/[\u0300-\u036f]/g, '')
          .normalize()
  ).toLowerCase()
}

/** Scripts without spaces are cut into overlapping pairs of characters, which needs no dictionary. */
export function termsOf(text: string, isQuery = false): string[] {
  return (fold(text).match(wordPattern) ?? []).flatMap((word) => {
    if (isAscii(word)) return word
    return word.split(unspaced).flatMap((part, index) => {
      if (index % 2 === 0) return part || []
      const characters = [...part]
      const pairs = characters.map((character, at) => character + (characters[at + 1] ?? ''))
      // The last character stands alone, so that a query of one character finds it by prefix.
      return isQuery && pairs.length > 1 ? pairs.slice(0, -1) : pairs
    })
  })
}

export async function openIndex(): Promise<Search> {
  const [passages] = await Promise.all([load('passages'), runScript('minisearch')])
  const index = new MiniSearch({
    fields: ['title', 'text'],
    tokenize: (text) => termsOf(text),
    processTerm: (term) => term
  })
  await index.addAllAsync(
    passages.map((passage, id) => ({...passage, id})),
    {chunkSize: 100}
  )

  return (query) => {
    const phrase = query.trim().toLowerCase()
    const holds = (text: string): boolean => text.toLowerCase().includes(phrase)
    const options: SearchOptions = {
      tokenize: (text) => termsOf(text, true),
      combineWith: 'AND',
      prefix: true,
      boost: {title: 3}
    }
    // A typing mistake is forgiven only when nothing matches as typed.
    const fuzzy = (term: string): number | false => term.length > 3 && 0.25
    const exact = index.search(query, options)
    return (exact.length > 0 ? exact : index.search(query, {...options, fuzzy}))
      .slice(0, 200)
      .map(({id, score, terms}) => {
        const passage = passages[id] as Passage
        const weight = holds(passage.title) ? 4 : holds(passage.text) ? 2 : 1
        return {...passage, terms, score: score * weight}
      })
      .sort((left, right) => right.score - left.score)
  }
}

/** The start and end of each place where a text has one of the terms, in order. */
export function placesOf(terms: readonly string[], text: string): [number, number][] {
  const places: [number, number][] = []
  for (const {0: word, index} of text.matchAll(wordPattern)) {
    let start = index
    for (const [number, part] of word.split(unspaced).entries()) {
      if (number % 2 === 0 && terms.includes(fold(part))) places.push([start, start + part.length])
      for (let at = 0; number % 2 === 1 && at < part.length; at++) {
        const term = terms.find((each) => part.startsWith(each, at))
        if (!term) continue
        const last = places.at(-1)
        if (last && last[1] >= start + at) last[1] = start + at + term.length
        else places.push([start + at, start + at + term.length])
      }
      start += part.length
    }
  }
  return places
}
