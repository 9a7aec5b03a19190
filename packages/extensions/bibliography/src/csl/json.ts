import {bareDoi, isWebAddress} from '../format.ts'
import {others, othersMark} from '../names.ts'
import {withStandardTags} from '../rich-text.ts'
import type {Item, Name} from './item.ts'
import {textsForStyle} from './sentence-case.ts'

/** A work as CSL JSON. Its text may hold CSL's tags, such as `<i>`, and TeX math between `$`. */
export interface CslJson {
  id: string
  type: string
  [variable: string]: unknown
}

export function toCslJson(id: string, {type, names, dates, ...item}: Item): CslJson {
  const texts = new Map(item.texts)
  const url = texts.get('URL')
  // Other programs make a link of any `URL`, even of `javascript:`.
  if (url && !isWebAddress(url)) {
    texts.delete('URL')
    texts.set('note', [url, texts.get('note')].filter(Boolean).join('. '))
  }
  const json = JSON.stringify(Object.fromEntries<unknown>([...texts, ...names, ...dates]))
  const variables = JSON.parse(json, (_, value: unknown) =>
    typeof value === 'string' ? withStandardTags(value) : value
  ) as object
  return {...variables, id, type}
}

/** An item as citeproc takes it, but for its `id`. citeproc may change it. */
export type Variables = Record<string, unknown>

export function itemForStyle(item: Item, locale: string): Variables {
  const variables: Variables = Object.fromEntries<unknown>([
    ...textsForStyle(item, locale),
    ...item.dates
  ])
  for (const [role, names] of item.names) {
    variables[role] = names.map(nameForStyle)
  }
  const doi = item.texts.get('DOI')
  const [number, issue] = [item.texts.get('number'), item.texts.get('issue')]
  return structuredClone({
    ...variables,
    ...(doi && {DOI: bareDoi(doi)}),
    ...(number && {number: asNoRange(number)}),
    ...(issue && /-.*-/.test(issue) && {issue: asNoRange(issue)}),
    // `@misc` says nothing of a work's kind, whereas styles treat a `document` as an archive's.
    type: item.hasTitleCase && item.type === 'document' ? '' : item.type
  })
}

function nameForStyle(name: Name, index: number): object {
  if (name.literal === others) return {family: othersMark + (index === 1 ? othersMark : '')}
  // citeproc joins an organisation to the other names without the style's comma.
  if (name.literal) return {family: name.literal, 'parse-names': false}
  // Mendeley writes the initial A in lower case, and citeproc then leaves out its full stop.
  return name.given ? {...name, given: name.given.replace(/(?<=\s)a$/, 'a.')} : name
}

/** Without the backslash, citeproc takes the number of a report, such as 99-02, for a range. */
function asNoRange(number: string): string {
  return number.replace(/(?<=\d)-(?=\d)/g, '\\-')
}
