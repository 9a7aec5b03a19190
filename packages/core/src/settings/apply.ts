import type {Document} from '../document.ts'
import {didYouMean} from '../messages/suggest.ts'
import {rules} from '../rules.ts'
import {type DataFile, isTable, type Table, textOf} from '../toml.ts'
import {flatKeys, isSettingKey, kinds, type SettingKey} from './schema.ts'
import type {Layer} from './settings.ts'

const tables = new Set(Object.keys(kinds).map((key) => key.slice(0, key.lastIndexOf('.'))))
const deepestTable = 8

/** Merge a manifest, front matter or options into the settings. */
export function applySettings(
  document: Document,
  file: DataFile,
  layer: Layer,
  shared = false
): void {
  const {settings} = document
  // Front matter also holds the host's keys, and shared options a dialect's, which are not ours to judge.
  const lenient = shared || layer === 'frontMatter'
  // YAML aliases can make one table appear a billion times.
  const seen = new Set<Table>()

  applyTable(file.data, [])

  function applyTable(table: Table, path: string[]): void {
    if (seen.has(table) || path.length > deepestTable) return
    seen.add(table)
    for (const [key, value] of Object.entries(table)) {
      if (value !== undefined && value !== null) applyValue(key, value, path)
    }
  }

  function applyValue(typed: string, value: unknown, parents: string[]): void {
    const path = [...parents, typed]
    const key = typed.toLowerCase()
    const table = parents.join('.').toLowerCase()
    const own = `${table || 'metadata'}.${key.replaceAll('-', '_')}`
    const setting = flatKeys.get(key) ?? (isSettingKey(own) ? own : undefined)

    if (setting) applySetting(setting, value, path)
    else if (isTable(value)) applyTable(value, path)
    else if (tables.has(table) && !lenient) reportUnknown(table, path)
    else applyAttribute(value, path)

    // Older manifests keep placeholders of any name beside the title.
    if (!setting && table === 'metadata' && !lenient) applyAttribute(value, [typed])
  }

  function applySetting(key: SettingKey, typed: unknown, path: string[]): void {
    const kind = kinds[key]
    // YAML and the command line have no quotes to tell the title `1984` from a number.
    const value = kind.read(typed) ?? (layer === 'manifest' ? undefined : kind.read(textOf(typed)))
    const site = file.siteOf(path)
    if (value !== undefined) settings.set(key, {value, layer, site})
    else if (lenient && path.length === 1 && key.startsWith('metadata.')) {
      if (isTable(typed)) applyTable(typed, path)
    } else {
      const reason = `The setting \`${path.join('.')}\` must be ${kind.expected}`
      document.report(rules['setting-invalid'], reason, site)
    }
  }

  function applyAttribute(typed: unknown, path: string[]): void {
    const value = textOf(typed)
    if (value === undefined) return
    const entry = {value, layer, site: file.siteOf(path)}
    settings.setAttribute(path.join('.'), entry)
    // A key in a manifest's table is known by its own name too.
    if (!lenient || path[0] === 'custom_attributes') settings.setAttribute(path.at(-1) ?? '', entry)
  }

  function reportUnknown(table: string, path: string[]): void {
    const key = path.at(-1) ?? ''
    const known = Object.keys(kinds)
      .filter((name) => name.startsWith(`${table}.`))
      .map((name) => name.slice(table.length + 1))
    const contained = known.find((name) => key.includes(name))
    const hint = didYouMean(contained ?? key, known)
    const reason = `Unknown setting \`${key}\` in \`[${table}]\`${hint}`
    document.report(rules['setting-unknown'], reason, file.siteOf(path))
  }
}
