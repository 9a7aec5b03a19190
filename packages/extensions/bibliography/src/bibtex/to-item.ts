import {emptyItem, type Item, type ItemDate} from '../csl/item.ts'
import {toItemDate} from '../dates.ts'
import {parseNames} from '../names.ts'
import {literal, withoutTags} from '../rich-text.ts'
import {decodeLatex} from './latex.ts'
import {months} from './scan.ts'

/** The value of the first of these fields that an entry has, as typed. */
export type Lookup = (...names: string[]) => string | undefined

const typesByCsl = {
  'article-journal': 'article',
  book: 'book mvbook collection mvcollection proceedings mvproceedings reference',
  chapter: 'inbook bookinbook incollection inreference',
  dataset: 'dataset',
  manuscript: 'unpublished',
  pamphlet: 'booklet',
  'paper-conference': 'inproceedings conference',
  patent: 'patent',
  report: 'report techreport manual',
  software: 'software',
  thesis: 'thesis phdthesis mastersthesis',
  webpage: 'online electronic www'
}

const cslTypes = new Map(
  Object.entries(typesByCsl).flatMap(([csl, types]) => types.split(' ').map((type) => [type, csl]))
)

const genres = new Map([
  ['phdthesis', 'PhD thesis'],
  ['mastersthesis', 'Master’s thesis'],
  ['mathesis', 'Master’s thesis'],
  ['techreport', 'Technical report']
])

/** CSL's variables, and the fields that they come from. */
const textFields = {
  'title-short': ['shorttitle'],
  'container-title-short': ['shortjournal'],
  'collection-title': ['series'],
  'event-title': ['eventtitle'],
  publisher: ['publisher', 'school', 'institution', 'organization', 'howpublished'],
  'publisher-place': ['address', 'location'],
  'chapter-number': ['chapter'],
  volume: ['volume'],
  edition: ['edition'],
  version: ['version'],
  page: ['pages'],
  note: ['note', 'addendum'],
  ISBN: ['isbn'],
  ISSN: ['issn']
}

export function toItem(type: string, field: Lookup): Item {
  const item = emptyItem(cslTypes.get(type) ?? 'document')
  const plain: Lookup = (...names) => withoutTags(decodeLatex(field(...names) ?? '')) || undefined
  const set = (variable: string, value: string | undefined): void => {
    if (value) item.texts.set(variable, value)
  }
  const titled = (title: string | undefined, subtitle: string | undefined): string =>
    decodeLatex(title && subtitle ? `${title}: ${subtitle}` : (title ?? ''))
  const published = /^(?:\\url\{)?(https?:[^\s{}]+)\}?$/.exec(field('howpublished') ?? '')?.[1]

  for (const [variable, names] of Object.entries(textFields)) {
    const given = names.filter((name) => name !== 'howpublished' || !published)
    set(variable, literal(plain(...given) ?? ''))
  }
  set('title', titled(field('title'), field('subtitle')))
  const container = field('journal', 'journaltitle', 'booktitle')
  if (item.type !== 'book') set('container-title', titled(container, field('booksubtitle')))
  set(type === 'article' ? 'issue' : 'number', literal(plain('number', 'issue') ?? ''))
  set('genre', genres.get(plain('type') ?? type) ?? literal(plain('type') ?? ''))
  set('URL', verbatim(field('url') ?? published) || arxivUrl(plain))
  set('DOI', verbatim(field('doi')))

  for (const role of ['author', 'editor', 'translator']) {
    const names = parseNames(field(role) ?? '', (part) => literal(withoutTags(decodeLatex(part))))
    if (names.length > 0) item.names.set(role, names)
  }

  const issued = issuedOf(plain)
  const accessed = plain('urldate')
  if (issued) item.dates.set('issued', issued)
  if (accessed) item.dates.set('accessed', toItemDate(accessed))
  return item
}

/** In a URL `~` and `--` mean themselves, yet some programs escape `_` and `%`. */
function verbatim(value = ''): string {
  return literal(value.replace(/\\url\b|[{}\s]|\\(?=[_%&#~$])/g, ''))
}

function arxivUrl(plain: Lookup): string | undefined {
  const eprint = plain('eprint')
  const isArxiv = plain('eprinttype', 'archiveprefix')?.toLowerCase() === 'arxiv'
  return eprint && isArxiv ? `https://arxiv.org/abs/${literal(eprint)}` : undefined
}

function issuedOf(plain: Lookup): ItemDate | undefined {
  const [date, year] = [plain('date'), plain('year')]
  if (date || !year || !/^\d+$/.test(year)) {
    return (date ?? year) ? toItemDate(date ?? year ?? '') : undefined
  }
  const typed = plain('month')?.toLowerCase() ?? ''
  const named = months.findIndex((name) => typed.includes(name)) + 1
  const month = named || Number(typed)
  const day = Number(plain('day') ?? (named ? /\b\d\d?\b/.exec(typed)?.[0] : undefined))

  const parts = [Number(year)]
  if (month >= 1 && month <= 12) parts.push(month, ...(day >= 1 && day <= 31 ? [day] : []))
  return {'date-parts': [parts]}
}
