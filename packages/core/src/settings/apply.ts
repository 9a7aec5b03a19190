import type {Document} from '../document.ts'
import {languageTag} from '../language.ts'
import type {Rule} from '../messages/rule.ts'
import {rules} from '../rules.ts'
import {type DataFile, isTable, type Table, textOf} from '../toml.ts'
import {describeSlip} from './mistakes.ts'
import {flatKeys, isSettingKey, kinds, type SettingKey} from './schema.ts'
import type {Layer} from './settings.ts'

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
    else {
      const slip = lenient ? undefined : describeSlip(table, typed, value)
      if (slip) report(rules['setting-unknown'], slip, path)
      else applyAttribute(value, path)
    }

    // Older manifests keep placeholders of any name beside the title.
    if (!setting && table === 'metadata' && !lenient) applyAttribute(value, [typed])
  }

  function applySetting(key: SettingKey, typed: unknown, path: string[]): void {
    const kind = kinds[key]
    const value =
      kind.read(typed) ?? (layer === 'manifest' ? undefined : kind.read(otherReading(typed)))
    if (value !== undefined) {
      settings.set(key, {value, layer, site: file.siteOf(path)})
      if (key === 'metadata.language' && !lenient && !languageTag(String(value))) {
        const reason = `\`${value}\` is not a language tag such as \`en\` or \`pt-BR\`, so English is assumed`
        report(rules['language-unknown'], reason, path)
      }
    } else if (lenient && path.length === 1 && key.startsWith('metadata.')) {
      if (isTable(typed)) applyTable(typed, path)
    } else {
      const isQuoted = typeof typed === 'string' && /^(?:true|false|[\d.]+)$/.test(typed)
      const hint = isQuoted && layer === 'manifest' ? ', without quotes' : ''
      const reason = `The setting \`${path.join('.')}\` must be ${kind.expected}${hint}`
      report(rules['setting-invalid'], reason, path)
    }
  }

  function applyAttribute(typed: unknown, path: string[]): void {
    const value = textOf(typed)
    if (value === undefined) return
    const entry = {value, layer, site: file.siteOf(path)}
    settings.setAttribute(path.join('.'), entry)
    // A key in a manifest's table is known by its own name too.
    if (layer === 'manifest' || path[0] === 'custom_attributes')
      settings.setAttribute(path.at(-1) ?? '', entry)
  }

  function report(rule: Rule, reason: string, path: string[]): void {
    // Options have no line to point at.
    const origin = layer === 'options' ? 'In `--set` (`settings`): ' : ''
    document.report(rule, origin + reason, file.siteOf(path))
  }
}

/** YAML and the command line have no quotes to tell the title `1984` from the number `1.50`. */
function otherReading(value: unknown): unknown {
  if (typeof value !== 'string') return textOf(value)
  return /^\d*\.?\d+$/.test(value) ? Number(value) : undefined
}
