import {emptyItem, type Item} from '../csl/item.ts'
import {tagOfLanguage} from '../languages.ts'
import {wordsFor} from '../words.ts'
import {readDate, readYear} from './dates.ts'
import {type Fields, joinSentences} from './fields.ts'
import {localised} from './strings.ts'
import {cslTypeOf, isInBook, isInJournal, numberVariable} from './types.ts'

/** CSL's variables, by the fields that give them as they are. */
const textFields = {
  shortjournal: 'container-title-short',
  chapter: 'chapter-number',
  edition: 'edition',
  keywords: 'keyword',
  version: 'version',
  volumes: 'number-of-volumes',
  pagetotal: 'number-of-pages',
  venue: 'event-place',
  library: 'call-number',
  isbn: 'ISBN',
  issn: 'ISSN',
  pmid: 'PMID',
  pmcid: 'PMCID'
}

const dateFields = {
  date: 'issued',
  origyear: 'original-date',
  urldate: 'accessed',
  origdate: 'original-date',
  eventdate: 'event-date'
}
const nameFields = {author: 'author', bookauthor: 'container-author', translator: 'translator'}

const eprintAddresses = new Map([
  ['arxiv', 'https://arxiv.org/abs/'],
  ['googlebooks', 'https://books.google.com?id='],
  ['hdl', 'https://hdl.handle.net/'],
  ['jstor', 'https://www.jstor.org/stable/'],
  ['pubmed', 'https://www.ncbi.nlm.nih.gov/pubmed/']
])

export function toItem(type: string, fields: Fields): Item {
  const item = {...emptyItem(cslTypeOf(type, fields.typed)), hasTitleCase: true}
  const texts = {...titlesOf(type, fields), ...numbersOf(type, fields), ...originOf(type, fields)}

  for (const [field, variable] of Object.entries(textFields)) texts[variable] = fields.text(field)
  for (const [variable, value] of Object.entries(texts)) if (value) item.texts.set(variable, value)

  for (const [field, role] of [...Object.entries(nameFields), ...editorsOf(fields)]) {
    const names = fields.names(field)
    if (names.length > 0) item.names.set(role, [...(item.names.get(role) ?? []), ...names])
  }

  const year = fields.plain('year')
  if (year) item.dates.set('issued', readYear(year, fields.plain('month'), fields.typed.get('day')))
  for (const [field, variable] of Object.entries(dateFields)) {
    const date = fields.typed.get(field)
    if (date) item.dates.set(variable, readDate(/[\\{]|--/.test(date) ? fields.plain(field) : date))
  }
  return item
}

/** BibLaTeX names a work's set, book and journal. CSL has a title, a container and a volume. */
function titlesOf(type: string, fields: Fields): Record<string, string> {
  const [own = '', book = '', main = '', journal = ''] = ['', 'book', 'main', 'journal'].map(
    (prefix) => fields.title(prefix)
  )
  const shared = {
    'title-short': fields.rich('shorttitle'),
    'original-title': fields.rich('origtitle'),
    'event-title': fields.rich('eventtitle')
  }
  if (type === 'periodical')
    return {...shared, title: fields.title('issue'), 'container-title': own}
  if (isInBook(type)) {
    return {
      ...shared,
      title: own,
      'container-title': main || book || journal,
      'volume-title': main && book
    }
  }
  const isWhole = cslTypeOf(type, fields.typed) === 'book'
  return {
    ...shared,
    title: main || own,
    'volume-title': main && own,
    'container-title': journal,
    // No variable of CSL: like BibLaTeX's styles, CSL styles show it only for a part of a book.
    booktitle: isWhole || journal ? '' : book
  }
}

function numbersOf(type: string, fields: Fields): Record<string, string> {
  const join = (glue: string, ...names: string[]): string =>
    names
      .map((name) => fields.text(name))
      .filter(Boolean)
      .join(glue)
  const series = localised(fields.typed.get('series') ?? '', fields.locale) ?? fields.rich('series')
  const isCounted = isInJournal(type) && /^\d+$/.test(series)

  return {
    'collection-title': isCounted
      ? `${wordsFor(fields.locale).ordinal(Number(series))} ${localised('jourser', fields.locale)}`
      : series,
    volume: join('.', 'volume', 'part'),
    page: fields.text('pages'),
    number: fields.typed.has('pages') ? '' : fields.text('eid'),
    issue: fields.text('issue'),
    ...(fields.typed.has('number') && {
      [numberVariable(type)]: isInJournal(type)
        ? join(', ', 'number', 'issue')
        : fields.text('number')
    })
  }
}

/** Who published a work, as what, and where to find it. */
function originOf(type: string, fields: Fields): Record<string, string> {
  const isAddress = /^(?:\\url\{)?https?:[^\s{}]+\}?$/.test(fields.typed.get('howpublished') ?? '')
  // Not split at `and`, which is part of names such as John Wiley and Sons.
  const publishers = ['school', 'institution', 'organization', 'howpublished', 'publisher']
    .map((name) => (isAddress && name === 'howpublished' ? '' : fields.text(name)))
    .filter(Boolean)
  const archive = eprintAddresses.get(fields.plain('eprinttype').toLowerCase())
  const eprint = fields.verbatim('eprint').replace(/^arxiv:/i, '')
  const language = fields.plain('langid') || fields.plain('language')

  return {
    publisher: [...new Set(publishers)].join('; '),
    [type === 'patent' ? 'jurisdiction' : 'publisher-place']: fields.list('location').join('; '),
    'original-publisher': fields.text('origpublisher'),
    'original-publisher-place': fields.list('origlocation').join('; '),
    genre:
      fields.key('type') ||
      (type.endsWith('sthesis') || type === 'phdthesis'
        ? (localised(type, fields.locale) ?? '')
        : ''),
    status: fields.key('pubstate'),
    note: joinSentences(fields.text('note'), '.', fields.text('addendum')),
    language: language && tagOfLanguage(language),
    DOI: fields.verbatim('doi'),
    URL:
      fields.verbatim('url') ||
      (isAddress ? fields.verbatim('howpublished') : '') ||
      (archive && eprint ? archive + eprint : '')
  }
}

/** The fields of editors, each with the role in CSL that its `editortype` gives it. */
function editorsOf({typed}: Fields): [field: string, role: string][] {
  return ['editor', 'editora', 'editorb', 'editorc'].flatMap((field): [string, string][] => {
    const role = typed.get(`${field}type`) ?? 'editor'
    if (/^(?:editor|director|compiler|organizer)$/.test(role)) return [[field, role]]
    return field === 'editor' ? [[field, 'editor']] : []
  })
}
