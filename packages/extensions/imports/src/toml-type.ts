import {type DataFile, isTable, type Run, type Site, type Table} from '@snekdown/core'
import type {ImportType} from './request.ts'
import {rules} from './rules.ts'

const entryKeys = ['type', 'author', 'title', 'url']
const settingTables = /^(?:metadata|features|imports|pdf|images|style|custom_attributes)$/i
/** Names under which people keep the title and author of the document itself. */
const ownTables = /^(?:book|document|doc|project|site|info|meta|general|settings|config|var\w*s)$/i

const has = (table: unknown, keys: string[]): boolean =>
  isTable(table) && Object.keys(table).some((key) => keys.includes(key.toLowerCase()))
const isTerm = (table: unknown): boolean => has(table, ['long'])
const isEntry = (table: unknown): boolean => has(table, entryKeys)

/** What a TOML file seems to hold. Where that is doubtful, a warning at `site` names the choices. */
export function guessTomlType(run: Run, {data}: DataFile, site: Site): ImportType {
  if (Object.keys(data).some((name) => settingTables.test(name))) return 'config'
  const values = Object.values(data)
  if (values.every(isTerm)) return 'glossary'
  const type = values.every(isEntry) ? 'bibliography' : 'config'
  const doubt = type === 'config' ? whyNotSettings(data) : whyNotEntries(data)
  if (doubt) run.report(rules['import-type-guessed'], doubt, site)
  return type
}

function whyNotSettings(data: Table): string | undefined {
  const entries = Object.entries(data)
  const others = entries.flatMap(([name, table]) => (ownTables.test(name) ? [] : [table]))
  const isWork = (table: unknown): boolean => has(table, ['title']) && has(table, ['author', 'url'])
  if (!others.some((table) => isTerm(table) || isWork(table))) return undefined
  const [type, fits, lack] = others.some(isTerm)
    ? (['glossary', isTerm, '`long`'] as const)
    : (['bibliography', isEntry, '`title` or `author`'] as const)
  const [odd] = entries.find(([, table]) => !fits(table)) ?? []
  return `This file was read as settings, since \`${odd}\` is no table with ${lack}. Write \`[type=${type}]\` after the import if it is a ${type}, or else \`[type=config]\``
}

function whyNotEntries(data: Table): string | undefined {
  const own = Object.keys(data).find((name) => ownTables.test(name))
  if (own === undefined || Object.values(data).some((table) => has(table, ['type'])))
    return undefined
  return `This file was read as a bibliography, since \`[${own}]\` looks like an entry. Write \`[type=config]\` after the import if it holds settings, or else \`[type=bibliography]\``
}
