import {isInside, resolve, symbolsOf} from '@snekdown/core'
import type {SymbolType} from '@snekdown/model'
import {registryOf} from '@snekdown/placeholders/toolkit'
import {dirname} from 'pathe'
import {type CompletionItem, CompletionItemKind, type Position} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import type {Book, Books} from './books.ts'
import {summaryOf} from './navigation.ts'
import {lineOf} from './ranges.ts'

interface Request {
  books: Books
  book: Book
  path: string
  document: TextDocument
  position: Position
}

/** Gives the items for a place. `match` is of the text before the cursor. */
type Offer = (
  request: Request,
  match: RegExpExecArray
) => CompletionItem[] | Promise<CompletionItem[]>

export const triggerCharacters = [...'^$~[@#{/:']

/** In each pattern, the last group is what has been typed of the name. */
const offers: [before: RegExp, offer: Offer][] = [
  [/(?:<\[|\{\{<\s*include\s+)([^\]>]*\/)?([^\]/>]*)$/, paths],
  [/\[\^([^\s[\]]*)$/, symbols('work')],
  [/\\cite\w*\{(?:[^{}]*,\s*)?([^\s{},]*)$/, symbols('work')],
  [/(?:\[\$|\]\(#|\\(?:eq)?ref\{)([^\s[\](){}]*)$/, symbols('target')],
  [/(?<![\p{L}\p{N}])@([^\s[\];,]*)$/u, symbols('work', 'target')],
  [/(?<![\p{L}\p{N}])~([\p{L}\p{N}+#._-]*)$/u, symbols('term')],
  [/\[\[([^[\]]*)$/, placeholders],
  [
    /(?:^|^#+|[\])§]|\$\$\$|^(?:```|~~~)\S* +)\[(?:(?:[^[\]"]|"[^"]*")*[\s,])?([\w-]*)$/,
    metadataKeys
  ]
]

export async function complete(request: Request): Promise<CompletionItem[]> {
  const {line, character} = request.position
  const before = lineOf(request.document, line).slice(Math.max(0, character - 500), character)
  for (const [pattern, offer] of offers) {
    const match = pattern.exec(before)
    if (!match) continue
    const range = {
      start: {line, character: character - (match.at(-1)?.length ?? 0)},
      end: request.position
    }
    const items = await offer(request, match)
    return items.map((item) => ({...item, textEdit: {range, newText: item.label}}))
  }
  return []
}

function symbols(...types: SymbolType[]): Offer {
  return ({book}) =>
    symbolsOf(book.run)
      .list()
      .filter(({type, definition}) => definition && types.includes(type))
      .map((symbol) => ({
        label: symbol.name,
        kind: CompletionItemKind.Reference,
        detail: summaryOf(book, symbol)
      }))
}

function placeholders({book}: Request): CompletionItem[] {
  const {texts, blocks, containers} = registryOf(book.run)
  const markers = [...containers.keys()].flatMap((name) => [`begin:${name}`, `end:${name}`])
  const names = new Set([...blocks.keys(), ...texts.keys(), ...markers])
  return Array.from(names, (label) => ({label, kind: CompletionItemKind.Variable}))
}

function paths(
  {book: {files, run}, path}: Request,
  [, typed = '']: RegExpExecArray
): CompletionItem[] {
  const folder = resolve(dirname(path), typed)
  if (!isInside(run.loader.root, folder) || files.system.stat(folder)?.kind !== 'folder') return []
  return files.system.list(folder).flatMap((name): CompletionItem[] => {
    const item = resolve(folder, name)
    if (name.startsWith('.') || item === path) return []
    const isFolder = files.system.stat(item)?.kind === 'folder'
    return [
      isFolder
        ? {label: `${name}/`, kind: CompletionItemKind.Folder}
        : {label: name, kind: CompletionItemKind.File}
    ]
  })
}

const unknownKey = 'snekdown-unknown-key'

/** Only the element knows its keys, and it lists them when it is given one that it does not know. */
async function metadataKeys(
  {books, book, path, document, position}: Request,
  match: RegExpExecArray
): Promise<CompletionItem[]> {
  const text = document.getText()
  const cursor = document.offsetAt(position)
  const rest = text.slice(cursor).replace(/^[\w-]*=?/, '')
  const isClosed = /^(?:[^["\r\n]|"[^"\r\n]*")*\]/.test(rest)
  const trial = `${text.slice(0, cursor - (match.at(-1)?.length ?? 0))}${unknownKey}=1${isClosed ? '' : ']'}${rest}`
  const {run} = await books.tryText(book, path, trial)
  const message = run.file.messages.find(({reason}) => reason.includes(unknownKey))
  return (message?.expected ?? []).map((label) => ({label, kind: CompletionItemKind.Property}))
}
