import {emptyItem, type Item, type ItemDate, type Name} from '../csl/item.ts'
import {toItemDate} from '../dates.ts'
import {tagOfLanguage} from '../languages.ts'
import {others} from '../names.ts'
import {literal} from '../rich-text.ts'

/** An entry's values, by tag. */
export type Tags = ReadonlyMap<string, string[]>

const typesByCsl = {
  'article-journal': 'JOUR JFULL EJOUR ABST INPR',
  'article-magazine': 'MGZN',
  'article-newspaper': 'NEWS',
  book: 'BOOK EBOOK EDBOOK SER',
  chapter: 'CHAP ECHAP',
  dataset: 'DATA DBASE',
  'entry-dictionary': 'DICT',
  'entry-encyclopedia': 'ENCYC',
  legal_case: 'CASE',
  legislation: 'STAT BILL',
  manuscript: 'UNPB MANSCPT',
  map: 'MAP',
  motion_picture: 'MPCT VIDEO',
  pamphlet: 'PAMP',
  'paper-conference': 'CONF CPAPER',
  patent: 'PAT',
  'post-weblog': 'BLOG',
  report: 'RPRT GOVDOC',
  software: 'COMP',
  standard: 'STAND',
  thesis: 'THES',
  webpage: 'ELEC WEB'
}

export function toItem(tags: Tags): Item {
  const all = (names: string): string[] =>
    names
      .split(' ')
      .flatMap((name) => tags.get(name) ?? [])
      .filter(Boolean)
  const one = (names: string): string => all(names)[0] ?? ''
  const kind = one('TY').toUpperCase()
  const [type = 'document'] =
    Object.entries(typesByCsl).find(([, kinds]) => kinds.split(' ').includes(kind)) ?? []
  const item = emptyItem(type)
  const isWhole = /^(?:book|report|thesis)$/.test(type)
  const isInProceedings = type === 'paper-conference'
  const isArticle = type.startsWith('article')

  const texts = {
    title: one(isWhole ? 'TI T1 BT' : 'TI T1 CT'),
    'title-short': one('ST'),
    'container-title': isWhole ? '' : one(`${isInProceedings ? 'C3' : ''} JF T2 BT JO JA J2`),
    'container-title-short': isArticle ? one('J2 JA') : '',
    'collection-title': one(isWhole ? 'T3 T2' : 'T3'),
    volume: one('VL'),
    issue: isArticle ? one('IS') : '',
    number: type === 'report' || type === 'patent' ? one('IS SN') : '',
    edition: isArticle ? '' : one('ET'),
    [type === 'book' ? 'number-of-pages' : 'page']: [...new Set([one('SP'), one('EP')])]
      .filter(Boolean)
      .join('–'),
    publisher: one('PB'),
    'publisher-place': one('CY PP'),
    genre: isArticle ? '' : one('M3'),
    language: one('LA') && tagOfLanguage(one('LA')),
    keyword: all('KW').join(', '),
    DOI: one('DO'),
    URL: one('UR').split(/;? /)[0] ?? ''
  }
  for (const [variable, value] of Object.entries(texts))
    if (value) item.texts.set(variable, literal(value))

  const names = {author: 'AU A1', editor: type === 'book' ? 'ED A3 A2' : 'ED A2', translator: 'A4'}
  for (const [role, list] of Object.entries(names)) {
    if (all(list).length > 0) item.names.set(role, all(list).map(nameOf))
  }

  // `DA` is more exact than `PY`, but some programs put a month alone or the day of the export there.
  const year = /\d{4}/.exec(one('PY Y1'))?.[0] ?? ''
  const issued =
    (/^\d{4}/.test(one('DA')) && one('DA').startsWith(year) ? one('DA') : '') || one('PY Y1')
  if (/[^/]/.test(issued)) item.dates.set('issued', dateOf(issued))
  if (/[^/]/.test(one('Y2'))) item.dates.set('accessed', dateOf(one('Y2')))
  return item
}

/** `Family, Given, Suffix`. A name with no given part is that of an organisation. */
function nameOf(typed: string): Name {
  const [family = '', given, suffix] = literal(typed)
    .split(',')
    .map((part) => part.trim())
  if (!given) return {literal: /^(?:others|et al\.?)$/.test(family) ? others : family}
  return {family, given, ...(suffix && {suffix})}
}

/** `1984/05/20/other`, where any part may be empty. */
function dateOf(typed: string): ItemDate {
  const parts = /^(\d{4})(?:\/(\d\d?)?(?:\/(\d\d?)?(?:\/.*)?)?)?$/.exec(typed)
  return toItemDate(
    parts
      ? parts
          .slice(1, parts[2] ? 4 : 2)
          .filter(Boolean)
          .join('-')
      : typed
  )
}
