import {version} from '@snekdown/core'
import {
  createConnection,
  type InitializeResult,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
  TextDocuments
} from 'vscode-languageserver/node.js'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {type Book, Books} from './books.ts'
import {complete, triggerCharacters} from './completion.ts'
import {quickFixes} from './diagnostics.ts'
import {pathOf} from './files.ts'
import {definition, hover, references} from './navigation.ts'
import {outlineOf} from './outline.ts'
import {previewOf} from './preview.ts'
import {publisher} from './publisher.ts'
import {rename, renameRange} from './rename.ts'
import {reviewActions} from './review.ts'

interface About {
  textDocument: TextDocumentIdentifier
}

const capabilities: InitializeResult['capabilities'] = {
  textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental, save: true},
  completionProvider: {triggerCharacters},
  codeActionProvider: true,
  definitionProvider: true,
  documentSymbolProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  renameProvider: {prepareProvider: true}
}

/** Speak the Language Server Protocol on standard input and output, until the editor leaves. */
export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout)
  const documents = new TextDocuments(TextDocument)
  const folders: string[] = []
  const books = new Books(folders)
  const publish = publisher(connection, books, () => documents.all())

  function refresh(): void {
    books.forget()
    publish()
  }

  /** A handler for requests about a file, which is given the file's book. */
  function withBook<Request extends About, Answer>(
    answer: (book: Book, path: string, request: Request) => Answer | Promise<Answer>
  ): (request: Request) => Promise<Answer | null> {
    return async (request) => {
      const path = pathOf(request.textDocument.uri)
      const book = path && (await books.of(path))
      return path && book ? answer(book, path, request) : null
    }
  }

  connection.onInitialize(({workspaceFolders, rootUri}) => {
    const uris = workspaceFolders?.map(({uri}) => uri) ?? [rootUri ?? '']
    folders.push(...uris.flatMap((uri) => pathOf(uri) ?? []))
    return {capabilities, serverInfo: {name: 'snekdown', version}}
  })

  documents.onDidChangeContent(({document}) => {
    const path = pathOf(document.uri)
    if (path) books.files.open(path, document)
    refresh()
  })
  documents.onDidClose(({document}) => {
    const path = pathOf(document.uri)
    if (path) books.files.close(path)
    refresh()
  })
  documents.onDidSave(refresh)
  connection.onDidChangeWatchedFiles(refresh)

  connection.onCompletion(
    withBook((book, path, {textDocument, position}) => {
      const document = documents.get(textDocument.uri)
      return document ? complete({books, book, path, document, position}) : []
    })
  )
  connection.onCodeAction(async (request) => {
    const {textDocument, context} = request
    const document = documents.get(textDocument.uri)
    const ours = context.diagnostics.filter(({source}) => source === 'snekdown')
    const fixes = document ? ours.flatMap((diagnostic) => quickFixes(document, diagnostic)) : []
    return [...fixes, ...((await withBook(reviewActions)(request)) ?? [])]
  })
  connection.onHover(withBook((book, path, {position}) => hover(book, path, position)))
  connection.onDefinition(withBook((book, path, {position}) => definition(book, path, position)))
  connection.onReferences(
    withBook((book, path, {position, context}) =>
      references(book, path, position, context.includeDeclaration)
    )
  )
  connection.onPrepareRename(
    withBook((book, path, {position}) => renameRange(book, path, position))
  )
  connection.onRenameRequest(
    withBook((book, path, {position, newName}) => rename(book, path, position, newName))
  )
  connection.onDocumentSymbol(withBook(outlineOf))
  connection.onRequest('snekdown/preview', withBook(previewOf))
  connection.onRequest(
    'snekdown/entry',
    withBook(({entry, options}) => ({entry, cwd: options.cwd}))
  )

  documents.listen(connection)
  connection.listen()
}
