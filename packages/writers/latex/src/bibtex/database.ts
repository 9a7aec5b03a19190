import type {CslJson, Name} from '@snekdown/bibliography/toolkit'
import {others, richText, wordsFor} from '@snekdown/bibliography/toolkit'
import {englishOrdinal} from '@snekdown/core'
import {isParent} from '@snekdown/model'
import type {PhrasingContent} from 'mdast'
import {normalizeUri} from 'micromark-util-sanitize-uri'
import {unknownIn} from '../math/standard.ts'
import {escapeTex, labelOf} from '../syntax.ts'

/** The first line, by which a later build knows the file as its own. */
export const bibtexMark = '% The works that the document cites. Snekdown rewrites this file.\n'

/** By CSL type: BibTeX's type, and its fields for the container and the publisher. */
const types = new Map<string, [type: string, container: string, publisher: string]>([
  ['article-journal', ['article', 'journal', 'publisher']],
  ['article-magazine', ['article', 'journal', 'publisher']],
  ['article-newspaper', ['article', 'journal', 'publisher']],
  ['book', ['book', 'series', 'publisher']],
  ['chapter', ['incollection', 'booktitle', 'publisher']],
  ['entry-encyclopedia', ['incollection', 'booktitle', 'publisher']],
  ['paper-conference', ['inproceedings', 'booktitle', 'publisher']],
  ['report', ['techreport', 'series', 'institution']],
  ['thesis', ['phdthesis', 'series', 'school']]
])

const typesWithDoi = ['article', 'book', 'incollection', 'inproceedings']

const months = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')

const marks = new Map([
  ['emphasis', '\\emph'],
  ['strong', '\\textbf'],
  ['snekSuperscript', '\\textsuperscript'],
  ['snekSubscript', '\\textsubscript']
])

export function bibtexOf(items: readonly CslJson[], locale: string): string {
  return [bibtexMark, ...items.map((item) => entryOf(item, locale))].join('\n')
}

function entryOf(item: CslJson, locale: string): string {
  const [type, container, publisher] = types.get(item.type) ?? ['misc', 'howpublished', 'publisher']
  const text = (name: string): string => (typeof item[name] === 'string' ? item[name] : '')
  const value = (name: string): string => texOf(richText(text(name)))
  const issued = (item.issued ?? {}) as {'date-parts'?: number[][]; literal?: string}
  const [year = issued.literal ?? '', month = 0] = issued['date-parts']?.[0] ?? []
  const [author, editor] = [item.author, item.editor].map(namesOf)
  const isMisc = type === 'misc'
  const withCapitals = (name: string): string => text(name) && `{${value(name)}}`
  const title = withCapitals('title')
  const isAnonymous = !author && !editor
  const accessed = (item.accessed as typeof issued | undefined)?.['date-parts']?.[0]
    ?.map((part) => String(part).padStart(2, '0'))
    .join('-')
  // The standard styles have no field for these.
  const notes = [
    value('note'),
    text('version') && `Version ${value('version')}`,
    text('DOI') && !typesWithDoi.includes(type) && `doi: ${escapeTex(text('DOI'))}`,
    accessed && `${escapeTex(wordsFor(locale).accessed)} ${escapeTex(accessed)}`
  ]

  const fields = {
    // A work without names is cited and sorted by its title, which then stands in their place.
    author: isAnonymous ? title || `{${escapeTex(item.id)}}` : author,
    editor,
    title: isAnonymous ? '' : title,
    series: value('collection-title'),
    ...(text('container-title') && {[container]: value('container-title')}),
    ...(isMisc && !text('container-title')
      ? {howpublished: value('publisher')}
      : {[publisher]: value('publisher')}),
    type: type === 'phdthesis' || type === 'techreport' ? withCapitals('genre') : '',
    address: value('publisher-place'),
    // The styles print an edition as it is, in English.
    edition: value('edition').replace(/^\d+$/, (number) => englishOrdinal(Number(number))),
    volume: value('volume'),
    number: value('issue') || value('number'),
    pages: text('page')
      .split(/\s*[-–]+\s*/)
      .map(escapeTex)
      .join('--'),
    year: escapeTex(String(year)),
    isbn: value('ISBN'),
    // The styles print these two verbatim.
    doi: normalizeUri(text('DOI')),
    url: normalizeUri(text('URL')),
    note: notes.filter(Boolean).join(', ')
  }
  const lines = Object.entries(fields).flatMap(([name, content]) =>
    content ? `  ${name} = {${content}}` : []
  )
  if (months[month - 1]) lines.push(`  month = ${months[month - 1]}`)
  return `@${type}{${labelOf(item.id)},\n${lines.join(',\n')}\n}\n`
}

function namesOf(names: unknown): string {
  // Braces keep BibTeX from splitting a name at a comma or at `and`.
  const part = (...words: (string | undefined)[]): string => {
    const text = texOf(richText(words.filter(Boolean).join(' ')))
    return /,|\band\b/i.test(text) ? `{${text}}` : text
  }
  const written = ((names ?? []) as Name[]).map((name) => {
    if (name.literal === others) return 'others'
    const family = part(
      name.literal,
      name['dropping-particle'],
      name['non-dropping-particle'],
      name.family
    )
    return name.given && family
      ? [family, part(name.suffix), part(name.given)].filter(Boolean).join(', ')
      : `{${family || part(name.given)}}`
  })
  return written.join(' and ')
}

function texOf(nodes: readonly PhrasingContent[]): string {
  const parts = nodes.map((node) => {
    if (node.type === 'text') return withMath(node.value)
    return `${marks.get(node.type) ?? ''}{${isParent(node) ? texOf(node.children) : ''}}`
  })
  return parts.join('')
}

/** A title from BibTeX may hold math between `$`. */
function withMath(text: string): string {
  const parts = text.split(/(\$[^\s$](?:[^$]*[^\s$\\])?\$(?!\d))/)
  return parts
    .map((part, index) => (index % 2 === 1 && isPlainMath(part) ? part : escapeField(part)))
    .join('')
}

function isPlainMath(tex: string): boolean {
  let rest = tex
  for (let depth = 0; depth < 8; depth++) rest = rest.replace(/\{[^{}]*\}/g, 'x')
  return !unknownIn(tex) && !/[%&{}]|[\\^_]\$$/.test(rest) && !/[%&]/.test(tex)
}

/** A name also stands in the brackets of `\bibitem`. */
function escapeField(text: string): string {
  return escapeTex(text).replace(/[[\]]/g, '{$&}')
}
