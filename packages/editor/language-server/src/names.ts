// A symbol's origins cover whole nodes. This finds the name itself in them.

import {decodeUrl, originOf, symbolsOf} from '@snekdown/core'
import {type DocumentSymbol, eachNode, type Origin, type SymbolType} from '@snekdown/model'
import type {Location, Position} from 'vscode-languageserver'
import type {Book} from './books.ts'
import {contains, escapePattern, rangeBetween, rangeOf} from './ranges.ts'

/** What stands before a name where it is defined, as a pattern. */
const beforeDefinition: Record<SymbolType, string> = {
  target: String.raw`\bid\s*=\s*["'“‘]?|\[\?|[{\s]#|\\label\s*\{|\blabel:\s*["']?`,
  work: String.raw`[[{("']\s*|\b(?:ID {2}-|id:|citation[- ]key:)\s*`,
  term: String.raw`\[\s*["']?`,
  placeholder: String.raw`set:\s*`
}

/** What stands before a name where it is used. */
const beforeUse: Record<SymbolType, string> = {
  target: String.raw`\[\$|@\{?|#|\\(?:eq|auto|page|[cC])?ref\s*\{`,
  work: String.raw`\[\^|@\{?|["'{=,]\s*`,
  term: '~',
  placeholder: String.raw`\[\[`
}

/** How far a definition can stand behind an origin that is only a point, as a record's start is. */
const recordLength = 4000

/** A book's symbols, with links such as `[a](#id)` among the uses. */
export function symbolsIn({run}: Book): DocumentSymbol[] {
  const symbols = symbolsOf(run).list()
  const targets = new Map(
    symbols.filter(({type}) => type === 'target').map((one) => [one.name, one])
  )
  eachNode(run.tree, (node) => {
    if ((node.type !== 'link' && node.type !== 'definition') || !node.position) return
    const origin = node.url.startsWith('#') && originOf(node)
    if (origin) targets.get(decodeUrl(node.url.slice(1)))?.uses.push(origin)
  })
  return symbols
}

/** Where the name stands in its definition; nowhere for an id that is made from a heading's text. */
export function definitionOf(book: Book, symbol: DocumentSymbol): Location | undefined {
  return symbol.definition && find(book, symbol, symbol.definition, beforeDefinition)[0]
}

/** For each use, where the name stands in it. */
export function usesOf(book: Book, symbol: DocumentSymbol): Location[][] {
  return symbol.uses.map((use) => find(book, symbol, use, beforeUse))
}

/** The symbol that is used or defined at a position, and its name there. */
export function symbolAt(
  book: Book,
  path: string,
  position: Position
): [DocumentSymbol, Location] | undefined {
  let nearest: [DocumentSymbol, Location] | undefined
  for (const symbol of symbolsIn(book)) {
    // In a caption, a note or an HTML cell, a use is known only by its start.
    const uses = symbol.uses.filter(({file, position: span}) => {
      const {start, end} = rangeOf(span)
      return file === path && start.line <= position.line && position.line <= end.line
    })
    const inUses = uses.flatMap((use) => find(book, symbol, use, beforeUse))
    const definition = symbol.definition?.file === path ? definitionOf(book, symbol) : undefined
    const exact = [...inUses, definition ?? []].flat().find(({range}) => contains(range, position))
    if (exact) return [symbol, exact]
    // On the brackets of a use, and not on its name.
    const around = uses.find((use) => contains(rangeOf(use.position), position))
    const [name] = around ? find(book, symbol, around, beforeUse) : []
    if (name) nearest ??= [symbol, name]
  }
  return nearest
}

function find(
  {files}: Book,
  {type, name}: DocumentSymbol,
  origin: Origin,
  before: Record<SymbolType, string>
): Location[] {
  const document = origin.file === undefined ? undefined : files.document(origin.file)
  if (!document) return []
  const range = rangeOf(origin.position)
  const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)]
  // Attributes, such as Pandoc's `{#eq-a}`, may follow a node on its line.
  const lineEnd = document.offsetAt({line: range.end.line + 1, character: 0})
  const limit = start === end ? start + recordLength : before === beforeDefinition ? lineEnd : end
  // A term may run on into a plural or a compound.
  const after =
    type === 'term' && before === beforeUse ? '' : String.raw`(?![\p{L}\p{N}_]|[-:./+][\p{L}\p{N}])`
  const pattern = new RegExp(
    `(?<=${before[type]})${escapePattern(name)}${after}`,
    type === 'term' ? 'gu' : 'giu'
  )
  const found = [...document.getText().slice(start, limit).matchAll(pattern)]
  return (start === end ? found.slice(0, 1) : found).map(({0: typed, index}) => ({
    uri: document.uri,
    range: rangeBetween(document, start + index, start + index + typed.length)
  }))
}

/** A file that is imported twice has each of its uses twice. */
export function distinct(locations: Location[]): Location[] {
  return [...new Map(locations.map((location) => [JSON.stringify(location), location])).values()]
}
