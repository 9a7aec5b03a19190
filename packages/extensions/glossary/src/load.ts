import {
  type DataFile,
  dataFiles,
  didYouMean,
  isTable,
  type Run,
  symbolsOf,
  type Table,
  textOf
} from '@snekdown/core'
import {rules} from './rules.ts'
import type {Term, Terms} from './terms.ts'

const termKeys = ['long', 'description', 'plural', 'long_plural']

/** A term as a glossary gives it. */
export interface TermFields {
  long: string
  description?: string | undefined
  plural?: string | undefined
  long_plural?: string | undefined
}

/** Read the terms that the options give, and then those of files. */
export function loadTerms(run: Run, terms: Terms, given: Table): void {
  addAll({data: given, siteOf: () => ({source: run.entry})})
  for (const {toml, source} of dataFiles(run, 'glossary')) {
    if (toml) addAll(toml)
    else run.report(rules['term-invalid'], 'A glossary must be TOML', {source})
  }

  function addAll(file: DataFile): void {
    for (const key of Object.keys(file.data)) {
      const term = readTerm(run, file, key)
      if (!term) continue
      terms.add(term)
      symbolsOf(run).define('term', term.key, file.siteOf([key]), {title: term.long})
    }
  }
}

function readTerm(run: Run, file: DataFile, key: string): Term | undefined {
  const table = file.data[key]
  const values = new Map<string, string | undefined>()

  for (const [name, value] of Object.entries(isTable(table) ? table : {})) {
    const known = name.toLowerCase().replace('-', '_')
    values.set(known, textOf(value))
    if (termKeys.includes(known)) continue
    const hint = isTable(value)
      ? `. A key with a dot needs quotes: \`["${key}.${name}"]\``
      : didYouMean(name, termKeys)
    const reason = `Unknown key \`${name}\` in the term \`${key}\`${hint}`
    run.report(rules['term-unknown-key'], reason, file.siteOf([key, name]))
  }

  const long = values.get('long')
  if (long) {
    return {
      key: key.normalize(),
      long,
      description: values.get('description'),
      plural: values.get('plural')?.normalize() || undefined,
      longPlural: values.get('long_plural') || undefined
    }
  }
  const reason = `The term \`${key}\` needs a table with \`long = "…"\``
  run.report(rules['term-invalid'], reason, file.siteOf([key]))
  return undefined
}
