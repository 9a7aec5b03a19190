// The values in data files, as placeholders.
import {
  assetsOf,
  fileName,
  foldKey,
  isTable,
  limitProblem,
  loadYaml,
  localeOf,
  parseToml,
  type Run,
  reasonOf,
  roundNumber,
  type Source,
  schemaKeepingDigits,
  siteAt,
  textOf,
  withPlainSpaces
} from '@snekdown/core'
import {readMetadata} from '@snekdown/metadata/toolkit'
import {defineText, type Use} from '@snekdown/placeholders/toolkit'
import {rules} from './rules.ts'

const digits = {
  expected: 'a whole number from 0 to 20',
  read: (typed: string | true) => (/^(?:1?\d|20)$/.test(String(typed)) ? Number(typed) : undefined)
}

/** A longer list holds samples, and nobody names one of those. */
const longestList = 1000

export function defineValues(run: Run): void {
  const {limits} = run
  /** Names ignore case, but data often has both `n` and `N`. */
  const spellings = new Map<string, Map<string, unknown>>()
  let count = 0

  for (const {name, source, site} of assetsOf(run).data) {
    run.attempt(site, () => define(name, parse(run, source), 0))
  }

  function define(name: string, value: unknown, depth: number): void {
    if (++count > limits.expansions) throw limitProblem(limits, 'expansions')
    if (depth > limits.nesting) throw limitProblem(limits, 'nesting')
    if (isTable(value) || (Array.isArray(value) && value.length <= longestList)) {
      for (const [key, inner] of Object.entries(value)) define(`${name}.${key}`, inner, depth + 1)
    }
    if (value !== null && textOf(value) === undefined) return
    const known = spellings.get(foldKey(name)) ?? new Map<string, unknown>()
    spellings.set(foldKey(name), known.set(name, value))
    defineText(run, name, (use) =>
      textFor(run, known.has(use.name ?? '') ? known.get(use.name ?? '') : value, use)
    )
  }
}

function textFor(run: Run, value: unknown, {name, metadata, site}: Use): string | undefined {
  if (value === null) {
    run.report(rules['data-null'], `\`${name}\` has no value in its file`, site)
    return 'null'
  }
  const {digits: decimals} = readMetadata(run, metadata, {digits}, site)
  if (decimals === undefined) return textOf(value)
  const items = [value].flat().map((item) => {
    const typed = textOf(item) ?? ''
    const rounded = roundNumber(typed, decimals, localeOf(run))
    if (rounded === undefined)
      run.report(rules['digits-ignored'], `\`${typed}\` is no number, so it is not rounded`, site)
    return rounded ?? typed
  })
  return items.join(items.some((item) => item.includes(',')) ? '; ' : ', ')
}

/** JSON is read as YAML, which also takes the `NaN` that Python writes, and tells where a fault is. */
function parse(run: Run, source: Source): unknown {
  const name = fileName(source.path ?? '')
  if (/\.toml$/i.test(name)) return parseToml(run, source)?.data
  const yaml = loadYaml()
  try {
    const text = /\.json$/i.test(name) ? source.text : withPlainSpaces(source.text)
    const data = yaml.load(text, {schema: schemaKeepingDigits(), json: true})
    if (typeof data === 'object' && data !== null) return data
    run.report(
      rules['data-invalid'],
      'This file has no keys. Use JSON, YAML or TOML',
      siteAt(source, 1)
    )
  } catch (error) {
    const known = error instanceof yaml.YAMLException ? error : undefined
    const site = siteAt(source, (known?.mark?.line ?? 0) + 1, (known?.mark?.column ?? 0) + 1)
    run.report(
      rules['data-invalid'],
      `This data cannot be read: ${known?.reason ?? reasonOf(error)}`,
      site
    )
  }
  return undefined
}
