// A block of whole lines. The cells of a table are not in one piece in the source, so their
// tokens are added once the lines are read.
import {consumeAs, endsLine, LinesAhead} from '@snekdown/syntax-kit'
import type {Nodes} from 'mdast'
import {codes, types} from 'micromark-util-symbol'
import type {
  Chunk,
  Code,
  Construct,
  Event,
  Point,
  State,
  Token,
  TokenizeContext
} from 'micromark-util-types'

/** A part of one of the block's lines. */
export interface Stretch {
  row: number
  /** Its index in that row. */
  start: number
  text: string
}

/** A node, and where its children come from. */
export interface Part {
  node: Nodes
  parts?: Part[] | undefined
  /** Markdown on consecutive rows. */
  content?: Stretch[] | undefined
  /** Whether that content is blocks. */
  holdsBlocks?: boolean | undefined
}

export interface Block extends Part {
  rows: number
}

/** A construct of the rows in which `read` finds a block. */
export function flowConstruct(
  name: string,
  read: (ahead: LinesAhead, context: TokenizeContext) => Block | undefined
): Construct {
  return {
    name,
    concrete: true,
    tokenize(effects, ok, nok) {
      const ahead = new LinesAhead(this)
      const block = this.interrupt ? undefined : read(ahead, this)
      if (!block) return nok
      const {column, offset, ...here} = this.now()
      const rowStarts = [{...here, column: column - ahead.indent, offset: offset - ahead.indent}]

      const lineStart = (code: Code): State | undefined => {
        if (endsLine(code)) return lineEnd(code)
        effects.enter('scannedSource')
        return inside(code)
      }

      const inside = (code: Code): State | undefined => {
        if (endsLine(code)) {
          effects.exit('scannedSource')
          return lineEnd(code)
        }
        effects.consume(code)
        return inside
      }

      const lineEnd = (code: Code): State | undefined => {
        if (code !== codes.eof && rowStarts.length < block.rows) {
          consumeAs(effects, 'scannedLineEnding', code)
          return nextRow
        }
        for (const event of innerEvents(block, rowStarts, ahead, this)) this.events.push(event)
        effects.exit('scannedNode')
        return ok(code)
      }

      const nextRow = (code: Code): State | undefined => {
        rowStarts.push(this.now())
        return lineStart(code)
      }

      return (code) => {
        effects.enter('scannedNode', {scannedNode: block.node})
        return lineStart(code)
      }
    }
  }
}

function innerEvents(
  block: Part,
  rowStarts: Point[],
  ahead: LinesAhead,
  context: TokenizeContext
): Event[] {
  const events: Event[] = []
  const chunksOf = new Map<unknown, Chunk[]>()
  const inner: TokenizeContext = {...context, sliceStream: (token) => chunksOf.get(token) ?? []}
  const typedIndexes = rowStarts.map((_, row) => ahead.typedIndexes(row))
  let last = rowStarts[0] as Point
  addInner(block)
  return events

  function pointAt(row: number, index: number): Point {
    const start = rowStarts[row] ?? last
    const typed = typedIndexes[row]?.(index) ?? index
    return {...start, column: start.column + typed, offset: start.offset + typed}
  }

  function addInner({parts = [], content = [], holdsBlocks}: Part): void {
    addContent(content, holdsBlocks)
    for (const part of parts) {
      const first = firstStretch(part)
      if (first) last = pointAt(first.row, first.start)
      const token: Token = {type: 'scannedNode', scannedNode: part.node, start: last, end: last}
      events.push(['enter', token, context])
      addInner(part)
      token.end = last
      events.push(['exit', token, context])
    }
  }

  function addContent(stretches: Stretch[], holdsBlocks = false): void {
    const lines = stretches.map(({text}, index): Chunk[] => [
      ...(text ? [text] : []),
      ...(index < stretches.length - 1 ? [codes.lineFeed] : [])
    ])
    let previous: Token | undefined

    for (const [index, {row, start, text}] of stretches.entries()) {
      // Blocks look ahead in their source, so they get all of it at once, and from column 1.
      const chunks = holdsBlocks ? (index === 0 ? lines.flat() : []) : (lines[index] ?? [])
      const point = {...pointAt(row, start), ...(holdsBlocks && {column: 1})}
      last = pointAt(row, start + text.length)
      const contentType = holdsBlocks ? 'document' : 'text'
      const token: Token = {type: types.chunkText, contentType, previous, start: point, end: last}
      if (previous) previous.next = token
      previous = token
      chunksOf.set(token, chunks)
      events.push(['enter', token, inner], ['exit', token, inner])
    }
  }
}

function firstStretch({content, parts = []}: Part): Stretch | undefined {
  return content?.[0] ?? parts.map(firstStretch).find(Boolean)
}

/** A stretch of a row, without the spaces around it. */
export function trimmed(row: number, line: string, from = 0, to = line.length): Stretch {
  const typed = line.slice(from, to)
  const text = typed.trim()
  return {row, start: from + (text ? typed.length - typed.trimStart().length : 0), text}
}
