import {type Document, dataFiles} from '@snekdown/core'
import {bibtexReader} from './bibtex/read.ts'
import {readCslJson} from './csl/read.ts'
import type {Library} from './library.ts'

/** Fill a library from the files that the settings list and that the document imports. */
export function loadFiles(document: Document, library: Library): void {
  const readBibtex = bibtexReader(document)

  for (const {source, toml} of dataFiles(document, 'bibliography')) {
    if (toml) {
      library.defineAll(toml)
      continue
    }
    const isJson = /\.json$/i.test(source.path ?? '')
    for (const entry of isJson ? readCslJson(document, source) : readBibtex(source)) {
      library.add(entry)
    }
  }
}
