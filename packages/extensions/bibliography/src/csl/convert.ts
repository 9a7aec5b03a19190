import {fromItemDate, toItemDate} from '../dates.ts'
import {joinNames, parseNames} from '../names.ts'
import {literal, withoutTags} from '../rich-text.ts'
import type {Words} from '../words.ts'
import type {WorkRecord} from '../work-types.ts'
import {emptyItem, type Item, type Name} from './item.ts'

/** Our types beside CSL's. Either way, the first match counts. */
const types: [own: string, csl: string][] = [
  ['article', 'article-journal'],
  ['article', 'article-magazine'],
  ['article', 'article-newspaper'],
  ['book', 'book'],
  ['booklet', 'pamphlet'],
  ['in_collection', 'chapter'],
  ['in_collection', 'paper-conference'],
  ['in_collection', 'entry-encyclopedia'],
  ['in_book', 'chapter'],
  ['manual', 'report'],
  ['tech_report', 'report'],
  ['misc', 'document'],
  ['repository', 'software'],
  ['thesis', 'thesis'],
  ['unpublished', 'manuscript'],
  ['website', 'webpage']
]

/** Our fields beside CSL's variables, in the same way. */
const texts: [field: string, variable: string][] = [
  ['title', 'title'],
  ['booktitle', 'container-title'],
  ['booktitle', 'booktitle'],
  ['journal', 'container-title'],
  ['series', 'collection-title'],
  ['volume', 'volume'],
  ['number', 'number'],
  ['number', 'issue'],
  ['number', 'collection-number'],
  ['edition', 'edition'],
  ['pages', 'page'],
  ['position', 'page'],
  ['publisher', 'publisher'],
  ['institution', 'publisher'],
  ['school', 'publisher'],
  ['organization', 'publisher'],
  ['cms', 'publisher'],
  ['how_published', 'genre'],
  ['address', 'publisher-place'],
  ['address', 'jurisdiction'],
  ['license', 'license'],
  ['url', 'URL'],
  ['doi', 'DOI'],
  ['note', 'note'],
  ['keywords', 'keyword']
]

const onlyImported = ['booktitle', 'collection-number', 'jurisdiction']

const dates = Object.entries({date: 'issued', accessed_at: 'accessed'})
const roles = ['author', 'editor']

/** The title of the work itself, not of the set of volumes that it belongs to. */
export function ownTitle({type, texts}: Item): string {
  const isPart = types.some(([own, csl]) => own === 'in_collection' && csl === type)
  return (isPart ? undefined : texts.get('volume-title')) ?? texts.get('title') ?? ''
}

export function itemToRecord(item: Item, words: Words): WorkRecord {
  const type = types.find(([, csl]) => csl === item.type)?.[0] ?? 'misc'
  const fields = new Map<string, string>()

  for (const [variable, value] of item.texts) {
    const field = texts.find(([, known]) => known === variable)?.[0]
    const isJournal = field === 'booktitle' && type !== 'in_collection'
    if (field) fields.set(isJournal ? 'journal' : field, withoutTags(value))
  }
  for (const role of roles) {
    const names = item.names.get(role)
    if (names) fields.set(role, withoutTags(joinNames(names, words.and)))
  }
  for (const [field, variable] of dates) {
    const date = item.dates.get(variable)
    if (date) fields.set(field, fromItemDate(date))
  }
  const [volume, status] = [item.texts.get('volume-title'), item.texts.get('status')]
  if (volume) {
    // The title of a set of volumes stands where a series would.
    const field = type === 'in_collection' ? 'booktitle' : 'title'
    fields.set('series', [fields.get(field), fields.get('series')].filter(Boolean).join(', '))
    fields.set(field, withoutTags(volume))
  }
  if (status && !fields.has('date')) fields.set('date', withoutTags(status))
  return {type, fields}
}

export function recordToItem({type, fields}: WorkRecord): Item {
  const item = emptyItem(types.find(([own]) => own === type)?.[1] ?? 'document')

  for (const [field, variable] of texts) {
    const value = fields.get(field)
    const isUnwanted =
      variable === (type === 'article' ? 'number' : 'issue') || onlyImported.includes(variable)
    if (value && !isUnwanted && !item.texts.has(variable)) {
      item.texts.set(variable, literal(value))
    }
  }
  for (const role of roles) {
    const value = fields.get(role)
    if (value) item.names.set(role, typedNames(value))
  }
  for (const [field, variable] of dates) {
    const value = fields.get(field)
    if (value) item.dates.set(variable, toItemDate(value))
  }
  return item
}

/** People also separate names by `;`, and whole names by `,`. */
function typedNames(value: string): Name[] {
  const isWholeName = (piece: string): boolean => /\S\s+\S*[^\s.]$/.test(piece.trim())
  const people = value.split(/;(?![^{}]{0,200}\})/).flatMap((part, _, {length}) => {
    const pieces = part.replace(', and ', ' and ').split(',')
    const isList = length === 1 && !part.includes('{') && pieces.every(isWholeName)
    return isList ? pieces : part
  })
  return parseNames(people.join(' and '), (part) => literal(part.replace(/[{}]/g, '')))
}
