import type {Stretch} from '@snekdown/core'
import {escapedIn} from './escapes.ts'
import {type QuoteMarks, quoteMarksOf} from './marks.ts'
import {Quotes} from './quotes.ts'

const hasMarks = /["']|--|\.\.\./
/** A URL comes first, so that the marks in it are passed over. */
const urlOrMark = /(?:\b(?:https?|ftp|file):\/\/|\bwww\.)[^\s"]*[^\s"'.,;:!?]|["']|-{2,}|\.{3,}/g
const signs = new Map([
  ['--', '–'],
  ['---', '—'],
  ['...', '…']
])

/** Gives the new value of each stretch of one paragraph; nothing if none changes. */
export function smarten(stretches: readonly Stretch[], locale: string): string[] | undefined {
  if (!stretches.some(({value}) => hasMarks.test(value))) return undefined
  const text = stretches.map(withoutEscaped).join('')
  const edits = editsFor(text, marksAlong(stretches, locale))
  let end = 0

  return stretches.map(({value}) => {
    const start = end
    end += value.length
    return value.replace(/["'.-]/g, (mark, index: number) => edits.get(start + index) ?? mark)
  })
}

/** Gives the marks of the language at an index of the text. Ask in reading order. */
function marksAlong(stretches: readonly Stretch[], locale: string): (index: number) => QuoteMarks {
  let [at, end] = [-1, 0]
  return (index) => {
    while (end <= index) end += stretches[++at]?.value.length ?? Infinity
    return quoteMarksOf(stretches[at]?.lang ?? locale)
  }
}

/** Mask escaped punctuation with a character that no rule replaces. */
function withoutEscaped(stretch: Stretch): string {
  const escaped = new Set(escapedIn(stretch))
  if (escaped.size === 0) return stretch.value
  return stretch.value.replace(/["'.-]/g, (mark, index: number) =>
    escaped.has(index) ? '*' : mark
  )
}

/** What to write instead of a character, by its index. */
function editsFor(text: string, marksAt: (index: number) => QuoteMarks): Map<number, string> {
  const edits = new Map<number, string>()
  const quotes = new Quotes(text, edits)

  for (const {0: typed, index} of text.matchAll(urlOrMark)) {
    if (typed === '"' || typed === "'") quotes.add(typed, index, marksAt(index))
    const sign = signs.get(typed)
    const isArrow =
      typed !== '...' && (text[index - 1] === '<' || text[index + typed.length] === '>')
    if (!sign || isArrow) continue
    edits.set(index, sign)
    for (let rest = 1; rest < typed.length; rest++) edits.set(index + rest, '')
  }
  return edits
}
