import {assetsOf, type DataImport} from './assets.ts'
import type {Document} from './document.ts'
import {includedFiles} from './settings/load.ts'
import type {Source} from './source.ts'
import {parseToml} from './toml.ts'

const listedIn = {
  bibliography: 'imports.included_bibliography',
  glossary: 'imports.included_glossaries'
} as const

/** The files of entries or terms, each once: those in the settings, then the imported ones. */
export function dataFiles(document: Document, kind: keyof typeof listedIn): DataImport[] {
  const listed = includedFiles(document, listedIn[kind]).flatMap(
    (source) => readData(document, source) ?? []
  )
  const all = [...listed, ...assetsOf(document)[kind]]
  return [...new Map(all.map((file) => [file.source.path, file])).values()]
}

/** Nothing if the file is TOML and invalid, which is reported. */
export function readData(document: Document, source: Source): DataImport | undefined {
  if (/\.(?:bib|bibtex|json)$/i.test(source.path ?? '')) return {source, toml: undefined}
  const toml = parseToml(document, source)
  return toml && {source, toml}
}
