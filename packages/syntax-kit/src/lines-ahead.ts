// micromark feeds a block one line at a time, and does not look for lists and quotes again in
// lines that a failed block has read. So a block that depends on later lines looks at the source.
import {codes} from 'micromark-util-symbol'
import type {Chunk, Extension, ParseContext, TokenizeContext} from 'micromark-util-types'

interface SourceLines {
  firstLine: number
  /** A NUL stands for each further column that a tab fills. */
  lines: string[]
  /** For a pattern: the indexes of the lines on which each of its matches stands. */
  indexes: Map<RegExp, Map<string, number[]>>
}

const byDocument = new WeakMap<TokenizeContext, SourceLines>()
const byParser = new WeakMap<ParseContext, SourceLines>()
const unfinished = new WeakSet<ParseContext>()

/** Lets blocks use `LinesAhead`. */
export const sourceLines: Extension = onEachLine(noteSource)

/** Tells whether a block looked for its end beyond the text, so that more text could change it. */
export function watchLookahead(): {syntax: Extension; ranOut: () => boolean} {
  let parser: ParseContext | undefined
  const syntax = onEachLine((context) => {
    parser = context.parser
  })
  return {syntax, ranOut: () => parser !== undefined && unfinished.has(parser)}
}

function onEachLine(action: (context: TokenizeContext) => void): Extension {
  return {
    document: {
      null: {
        partial: true,
        tokenize(_effects, _ok, nok) {
          action(this)
          return nok
        }
      }
    }
  }
}

function noteSource(document: TokenizeContext): SourceLines {
  let source = byDocument.get(document)
  if (!source) {
    const here = document.now()
    const start = {...here, _index: 0, _bufferIndex: -1}
    const chunks = document.sliceStream({start, end: {...start, _index: Number.MAX_SAFE_INTEGER}})
    const lines = chunks.map(charactersOf).join('').split('\n')
    if (lines.at(-1) === '') lines.pop()
    source = {firstLine: here.line, lines, indexes: new Map()}
    byDocument.set(document, source)
    byParser.set(document.parser, source)
  }
  return source
}

function charactersOf(chunk: Chunk): string {
  if (typeof chunk === 'string') return chunk
  if (chunk === codes.eof) return ''
  if (chunk === codes.horizontalTab) return '\t'
  if (chunk === codes.virtualSpace) return '\0'
  return chunk < 0 ? '\n' : String.fromCharCode(chunk)
}

const expand = (line: string): string => (line.includes('\t') ? line.replace(/[\t\0]/g, ' ') : line)

/** The index in a line of a column, which counts a tab as one. */
function indexOfColumn(line: string, column: number): number {
  if (!line.includes('\0')) return column - 1
  let index = 0
  for (let left = column - 1; left > 0 || line[index] === '\0'; index++) {
    if (line[index] !== '\0') left--
  }
  return index
}

/** For a container, such as a list: the rest of the line, with spaces for tabs. */
export function restOfLine(document: TokenizeContext): string {
  const {lines, firstLine} = noteSource(document)
  const {line, column} = document.now()
  const typed = lines[line - firstLine] ?? ''
  return expand(typed).slice(indexOfColumn(typed, column))
}

/** The width of the spaces that were just read. */
export function indentBefore({events}: TokenizeContext): number {
  const tail = events.at(-1)
  return tail?.[1].type === 'linePrefix' ? tail[2].sliceSerialize(tail[1], true).length : 0
}

/** The lines from the start of a block on, by row, with spaces for tabs. */
export class LinesAhead {
  /** Row 0, from the current character on. */
  readonly first: string
  /** The block's own indent. */
  readonly indent: number
  /** Whether the nearest container is one that indents, such as a list item. */
  readonly inItem: boolean
  readonly #parser: ParseContext
  readonly #source: SourceLines
  readonly #index: number
  readonly #quotes: number
  /** The indent of the containers inside the last quote. */
  readonly #margin: number

  constructor(context: TokenizeContext) {
    const source = byParser.get(context.parser)
    if (!source) throw new Error('Expected the extension `sourceLines`')
    const {line, column} = context.now()
    this.#parser = context.parser
    this.#source = source
    this.#index = line - source.firstLine

    const typed = source.lines[this.#index] ?? ''
    const at = indexOfColumn(typed, column)
    this.first = expand(typed).slice(at)
    this.indent = indentBefore(context)
    const prefix = expand(typed).slice(0, Math.max(0, at - this.indent))
    const inQuotes = prefix.lastIndexOf('>') + 1
    this.#quotes = inQuotes && prefix.split('>').length - 1
    this.#margin = Math.max(0, prefix.length - (inQuotes && inQuotes + 1))
    this.inItem = this.#margin > 0
  }

  /** A row without the prefixes of its containers; nothing if it is outside one of them. */
  line(row: number): string | undefined {
    return row === 0 ? ' '.repeat(this.indent) + this.first : this.#strip(row, false)
  }

  /** Makes a function from an index in `line(row)` to one that counts a tab as one. */
  typedIndexes(row: number): (index: number) => number {
    const typed = this.#source.lines[this.#index + row] ?? ''
    if (!typed.includes('\0')) return (index) => index
    const rest = typed.slice(typed.length - (this.line(row)?.length ?? 0))
    const indent = row === 0 ? this.indent : 0
    const indexes = [0]
    for (let at = 0, count = 0; at < rest.length; at++) {
      if (at < indent || rest[at] !== '\0') count++
      indexes.push(count)
    }
    return (index) => indexes[index] ?? indexes.at(-1) ?? 0
  }

  /** As `line`, for a search that goes on over blank lines. */
  far(row: number): string | undefined {
    if (this.#index + row >= this.#source.lines.length) unfinished.add(this.#parser)
    return this.line(row)
  }

  /** As `line`, for a paragraph, which may go on without those prefixes. */
  lazy(row: number): string | undefined {
    return row === 0 ? this.first : this.#strip(row, true)
  }

  /** The first row from `from` on where the global `pattern` matches as `wanted`. */
  find(pattern: RegExp, wanted: string, from: number): number | undefined {
    const indexes = this.#matches(pattern).get(wanted) ?? []
    let [low, high] = [0, indexes.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if ((indexes[middle] ?? 0) < this.#index + from) low = middle + 1
      else high = middle
    }
    const index = indexes[low]
    if (index === undefined) unfinished.add(this.#parser)
    return index === undefined ? undefined : index - this.#index
  }

  #matches(pattern: RegExp): Map<string, number[]> {
    const {indexes, lines} = this.#source
    const known = indexes.get(pattern)
    if (known) return known
    const found = new Map<string, number[]>()
    for (const [index, line] of lines.entries()) {
      for (const match of line.match(pattern) ?? []) {
        if (!found.has(match)) found.set(match, [])
        found.get(match)?.push(index)
      }
    }
    indexes.set(pattern, found)
    return found
  }

  #strip(row: number, isLazy: boolean): string | undefined {
    const typed = this.#source.lines[this.#index + row]
    if (typed === undefined) return undefined
    let line = expand(typed)
    for (let left = this.#quotes; left > 0; left--) {
      const marker = /^ *> ?/.exec(line)
      if (!marker) return isLazy ? line.replace(/^ +$/, '') : undefined
      line = line.slice(marker[0].length)
    }
    const indent = line.search(/[^ ]/)
    if (indent < 0) return ''
    if (indent >= this.#margin) return line.slice(this.#margin)
    return isLazy ? line.slice(indent) : undefined
  }
}
