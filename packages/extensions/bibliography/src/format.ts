import {text} from '@snekdown/core'
import type {PhrasingContent} from 'mdast'
import type {Entry} from './library.ts'

/** An entry in the built-in style: who, what, where, when, and how to get it. */
export function formatEntry(
  entry: Entry,
  formatDate: (typed: string) => string
): PhrasingContent[] {
  const {fields} = entry
  const field = (name: string, before = '', after = ''): string | undefined => {
    const value = fields.get(name)
    const isDate = name === 'date' || name === 'accessed_at'
    return value && before + (isDate ? formatDate(value) : value) + after
  }
  const list = (...items: (string | undefined)[]): string => items.filter(Boolean).join(', ')

  const details = list(
    field('journal'),
    field('editor', 'ed. '),
    field('series'),
    field('volume', 'vol. '),
    field('number', 'no. '),
    field(
      'edition',
      '',
      /^\d+(?:st|nd|rd|th|\.)?$/.test(fields.get('edition') ?? '') ? ' ed.' : ''
    ),
    field('position'),
    field('pages', 'pp. '),
    ...['publisher', 'institution', 'school', 'organization', 'how_published'].map((name) =>
      field(name)
    ),
    ...['address', 'cms', 'license', 'date'].map((name) => field(name))
  )
  const [author, title, url, note] = ['author', 'title', 'url', 'note'].map((name) => field(name))
  const stop = (sentence: string): string => (/[.!?]$/.test(sentence) ? '' : '.')
  const sentence = (words: string | undefined): PhrasingContent[] =>
    words ? [text(words + stop(words))] : []

  const parts: PhrasingContent[][] = [
    sentence(author),
    title ? [{type: 'emphasis', children: [text(title)]}, text(stop(title))] : [],
    sentence(details),
    url ? [linkIfSafe(url), text(field('accessed_at', ' (accessed ', ')') ?? '')] : [],
    sentence(note)
  ]
  const filled = parts.filter((part) => part.length > 0)

  if (filled.length === 0) return [text(entry.key)]
  return filled.flatMap((part, index) => (index === 0 ? part : [text(' '), ...part]))
}

/** A field is text. It becomes a link only if following it cannot run anything. */
function linkIfSafe(url: string): PhrasingContent {
  return /^(?:https?|ftp):\/\//i.test(url) ? {type: 'link', url, children: [text(url)]} : text(url)
}
