import {type DataImport, dataFormatOf, type Run, type Source} from '@snekdown/core'
import {BibtexReader} from './bibtex/read.ts'
import {readCslJson} from './csl/read.ts'
import {readCslYaml} from './csl/read-yaml.ts'
import type {Library} from './library.ts'
import {readRis} from './ris/read.ts'
import type {Work} from './work.ts'

/** The reader for a file's format. BibTeX has none here, since its files are read together. */
function readerFor(source: Source): ((run: Run, source: Source) => Work[]) | undefined {
  const format = dataFormatOf(source)
  if (format === 'json') return readCslJson
  if (format === 'ris') return readRis
  return format === 'yaml' ? readCslYaml : undefined
}

/**
 * Fill a library from the files that the settings list and that the document imports. The result
 * is to be saved once the citations are formatted.
 */
export function loadFiles(
  run: Run,
  library: Library,
  given: readonly DataImport[]
): {save(): void} | undefined {
  const files = given.map((file) => ({
    ...file,
    read: readerFor(file.source)
  }))
  if (files.length === 0) return undefined
  const inBibtex = files.flatMap(({source, toml, read}) => (toml || read ? [] : source))
  const bibtex = new BibtexReader(run, inBibtex)

  for (const {source, toml, read} of files) {
    if (toml) library.defineAll(toml)
    else for (const work of read ? read(run, source) : bibtex.read(source)) library.add(work)
  }
  return bibtex
}
