import {assetsOf, type DataImport} from './assets.ts'
import {fileName} from './loader/paths.ts'
import {parseToml} from './parts.ts'
import type {Run} from './run.ts'
import {includedFiles} from './settings/load.ts'
import type {Source} from './source.ts'

const listedIn = {
  bibliography: 'imports.included_bibliography',
  glossary: 'imports.included_glossaries'
} as const

/** The files of entries or terms, each once: those in the settings, then the imported ones. */
export function dataFiles(run: Run, kind: keyof typeof listedIn): DataImport[] {
  const listed = includedFiles(run, listedIn[kind]).flatMap((source) => readData(run, source) ?? [])
  const all = [...listed, ...assetsOf(run)[kind]]
  return [...new Map(all.map((file) => [file.source.path, file])).values()]
}

/** By its name, else by its content: a URL need not end in an extension. */
export function dataFormatOf({
  path = '',
  text
}: Source): 'bibtex' | 'json' | 'ris' | 'toml' | 'yaml' {
  const name = fileName(path).toLowerCase()
  if (name.endsWith('.toml')) return 'toml'
  if (/\.bib(?:tex)?$/.test(name)) return 'bibtex'
  if (/\.ya?ml$/.test(name)) return 'yaml'
  if (name.endsWith('.ris') || /^TY {2}- /m.test(text)) return 'ris'
  if (name.endsWith('.json') || /^\s*(?:\[\s*)?\{/.test(text)) return 'json'
  return /^[ \t]*@\w+\s*[{(]/m.test(text) ? 'bibtex' : 'toml'
}

/** Nothing if the file is TOML and invalid, which is reported. */
export function readData(run: Run, source: Source): DataImport | undefined {
  if (dataFormatOf(source) !== 'toml') return {source, toml: undefined}
  const toml = parseToml(run, source)
  return toml && {source, toml}
}
