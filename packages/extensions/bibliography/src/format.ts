import {text} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {ownTitle} from './csl/convert.ts'
import {formatLocators} from './locators.ts'
import {richText, withFormulas} from './rich-text.ts'
import type {Words} from './words.ts'
import type {Work} from './work.ts'

/** Format an entry in the built-in style: authors, title, details and links. */
export function formatWork(
  work: Work,
  words: Words,
  formatDate: (typed: string) => string
): PhrasingContent[] {
  const {fields} = work.record()
  const field = (name: string, word?: string): string | undefined => {
    const value = fields.get(name)
    const isDate = name === 'date' || name === 'accessed_at'
    const shown = value && isDate ? formatDate(value) : value
    return shown && word ? `${word} ${shown}` : shown
  }
  const names = (role: string, word?: string): string | undefined =>
    field(role, word)?.replace(/[{}]/g, '')
  const [title, pages, url, doi] = ['title', 'pages', 'url', 'doi'].map((name) => field(name))

  const details = [
    field('journal'),
    field('booktitle', words.in),
    names('editor', words.editor),
    field('series'),
    field('volume', words.volume),
    field('number', words.issue),
    field('edition')?.replace(/^\d+(?:st|nd|rd|th|\.)?$/, (number) => edition(number, words)),
    field('position'),
    pages && formatLocators([{label: 'page', value: pages}], words),
    ...['how_published', 'publisher', 'institution', 'school', 'organization'].map((name) =>
      field(name)
    ),
    ...['address', 'cms', 'license', 'date'].map((name) => field(name))
  ]
  const stop = (sentence: string): string => (/[.!?]$/.test(sentence) ? '' : '.')
  const sentence = (value: string | undefined): PhrasingContent[] =>
    value ? withFormulas(value + stop(value)) : []
  const marked = richText(ownTitle(work.item()))
  const accessed = field('accessed_at', words.accessed)

  const parts: PhrasingContent[][] = [
    sentence(names('author')),
    title ? [{type: 'emphasis', children: marked}, text(stop(title))] : [],
    sentence(details.filter(Boolean).join(', ')),
    doi ? [linkIfSafe(`https://doi.org/${bareDoi(doi)}`)] : [],
    url && !(doi && bareDoi(url) === bareDoi(doi)) ? [linkIfSafe(url)] : [],
    accessed ? [text(`(${accessed})`)] : [],
    sentence(field('note'))
  ]
  const filled = parts.filter((part) => part.length > 0)

  if (filled.length === 0) return [text(work.key)]
  return filled.flatMap((part, index) => (index === 0 ? part : [text(' '), ...part]))
}

export function bareDoi(doi: string): string {
  return doi.replace(/^(?:https?:\/\/(?:dx\.)?doi\.org\/|doi: ?)/i, '')
}

export function isWebAddress(url: string): boolean {
  return /^(?:https?|ftp):\/\//i.test(url)
}

/** Any other address stays text, since following it could run code. */
export function linkIfSafe(url: string): PhrasingContent {
  return isWebAddress(url) ? {type: 'link', url, children: [text(url)]} : text(url)
}

function edition(typed: string, words: Words): string {
  return `${words.ordinal(Number.parseInt(typed, 10))} ${words.edition}`
}
