import {reasonOf} from '@snekdown/core'
import type {Connection, Diagnostic} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import type {Book, Books} from './books.ts'
import {diagnosticsOf} from './diagnostics.ts'
import {pathOf} from './files.ts'

/**
 * Makes a function that sends the messages of the open files' books. Changes that come in during
 * a pass are all covered by the next one.
 */
export function publisher(
  connection: Connection,
  books: Books,
  open: () => TextDocument[]
): () => void {
  let shown = new Set<string>()
  let isDue = false
  let passes = Promise.resolve()

  async function publish(): Promise<void> {
    isDue = false
    const versions = new Map(open().map(({uri, version}) => [uri, version]))
    const found = new Set<Book | undefined>()
    for (const path of [...versions.keys()].map(pathOf)) if (path) found.add(await books.of(path))

    const byUri = new Map<string, Diagnostic[]>(
      [...shown, ...versions.keys()].map((uri) => [uri, []])
    )
    for (const book of found)
      for (const [uri, list] of book ? diagnosticsOf(book) : []) byUri.set(uri, list)
    shown = new Set([...byUri].filter(([, list]) => list.length > 0).map(([uri]) => uri))
    for (const [uri, diagnostics] of byUri) {
      void connection.sendDiagnostics({uri, diagnostics, version: versions.get(uri)})
    }
  }

  return () => {
    if (isDue) return
    isDue = true
    passes = passes
      .then(() => new Promise(setImmediate))
      .then(publish)
      .catch((error) => connection.console.error(reasonOf(error)))
  }
}
