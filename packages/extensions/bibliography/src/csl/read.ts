import {isTable, type Run, type Site, type Source, sitesIn, type Table} from '@snekdown/core'
import {toItemDate} from '../dates.ts'
import {rules} from '../rules.ts'
import {importedWork, type Work} from '../work.ts'
import {emptyItem, type Item, type ItemDate, type Name, nameParts} from './item.ts'

const nameVariables = new RegExp(
  '^(?:(?:container-|original-|reviewed-)?author|(?:collection-)?editor|editor-?translator|' +
    '(?:editorial-)?director|(?:executive-)?producer|chair|compiler|composer|contributor|curator|' +
    'guest|host|illustrator|interviewer|narrator|organizer|performer|recipient|script-writer|' +
    'series-creator|translator)$'
)
const dateVariables = /^(?:issued|accessed|submitted|(?:event|original|available)-date)$/

/** The entries of a CSL JSON file. Each is parsed alone, so a broken one costs only itself. */
export function readCslJson(run: Run, source: Source): Work[] {
  const siteOf = sitesIn(source)
  const fault = (reason: string, offset: number): [] => {
    run.report(rules['entry-invalid'], reason, siteOf(offset))
    return []
  }
  if (!/^\s*(?:[[{]|$)/.test(source.text)) {
    return fault('This is not CSL JSON, which is a list of entries: `[{"id": …}]`', 0)
  }

  return objectsIn(source.text).flatMap(([start, end]) => {
    const data = parseObject(source.text.slice(start, end))
    if (!data) return fault('This entry is left out: it is not valid JSON', start)
    return cslWork(run, data, siteOf(start)) ?? []
  })
}

/** Make a work of CSL data. Reports data without a key, and returns nothing. */
export function cslWork(run: Run, data: Table, site: Site): Work | undefined {
  // Zotero's `id` is a URL. The key that its user chose stands in a field, or in the note.
  const noted = /^citation key: *(\S+)/im.exec(textIn(data.note))?.[1]
  const key = textIn(data['citation-key']) || noted || textIn(data.id)
  if (key) return importedWork(run, key, site, () => toItem(data))
  run.report(rules['entry-invalid'], 'This entry is left out: it has no `id`', site)
  return undefined
}

/** Where the outermost objects start and end. */
function objectsIn(text: string): [start: number, end: number][] {
  const spans: [number, number][] = []
  let depth = 0
  let start = 0
  let inString = false

  for (let index = 0; index < text.length; index++) {
    const character = text[index]
    if (inString) {
      if (character === '\\') index++
      // No string of JSON goes on past its line.
      else inString = character !== '"' && character !== '\n' && character !== '\r'
    } else if (character === '"') inString = true
    else if (character === '{' && depth++ === 0) start = index
    else if (character === '}' && depth > 0 && --depth === 0) spans.push([start, index + 1])
  }
  if (depth > 0) spans.push([start, text.length])
  return spans
}

function parseObject(json: string): Table | undefined {
  try {
    return JSON.parse(json) as Table
  } catch {
    return undefined
  }
}

function textIn(value: unknown): string {
  const isText = typeof value === 'string' || typeof value === 'number'
  return isText
    ? String(value)
        .replace(/[\uFDD0-\uFDEF]/g, '')
        .trim()
    : ''
}

function toItem(data: Table): Item {
  const item = emptyItem(textIn(data.type) || 'document')

  for (const [variable, value] of Object.entries(data)) {
    if (nameVariables.test(variable)) {
      const names = [value].flat().flatMap(nameIn)
      if (names.length > 0) item.names.set(variable, names)
    } else if (dateVariables.test(variable)) {
      const date = dateIn(value)
      if (date) item.dates.set(variable, date)
    } else {
      // Crossref gives titles as lists.
      const text = textIn([value].flat()[0])
      const shown = variable === 'note' ? text.replace(/^citation key:.*/im, '').trim() : text
      if (shown)
        item.texts.set(
          /^(?:doi|url|isbn|issn)$/.test(variable) ? variable.toUpperCase() : variable,
          shown
        )
    }
  }
  return item
}

function nameIn(value: unknown): Name[] {
  const name = isTable(value) ? {literal: value.name, ...value} : {literal: value}
  const parts = nameParts.map((part) => [part, textIn((name as Table)[part])])
  const given = parts.filter(([, text]) => text)
  return given.length > 0 ? [Object.fromEntries(given)] : []
}

function dateIn(value: unknown): ItemDate | undefined {
  const date = isTable(value) ? value : {raw: value}
  // YAML files also have `year`, `month` and `day`, in one table or in a list of two.
  const named = [value]
    .flat()
    .slice(0, 2)
    .filter(isTable)
    .map(({year, month, day}) => [year, month, day])
  const ends = [date['date-parts'] ?? named]
    .flat()
    .slice(0, 2)
    .map((end) => [end].flat().slice(0, 3).map(textIn).map(Number).filter(Boolean))
    .filter(({length}) => length > 0)
  const [{circa, season} = date] = [value].flat().filter(isTable)
  const isCirca = Boolean(circa) && !/^(?:false|0)$/.test(textIn(circa))
  const qualities = {...(isCirca && {circa: true}), ...(textIn(season) && {season: textIn(season)})}
  if (ends.length > 0) return {'date-parts': ends, ...qualities}
  const text = textIn(date.raw) || textIn(date.literal)
  return text ? {...toItemDate(text), ...qualities} : undefined
}
