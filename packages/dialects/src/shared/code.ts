import {type Container, LineCursor} from './containers.ts'
import {linesOf} from './lines.ts'
import {lastAtOrBefore} from './offsets.ts'

/** A block runs from the start of its first line to the end of its last, without the ending. */
export interface Code {
  kind: 'fenced' | 'indented' | 'span'
  start: number
  end: number
}

/** A line outside code, on which a block may start. */
export interface BlockStart {
  lineStart: number
  /** Past the markers of quotes and list items, and the indent. */
  offset: number
  lineEnd: number
  /** How many quotes and list items the line is in. */
  depth: number
  /** Whether a paragraph is open, which a block would interrupt. */
  inParagraph: boolean
  /** Whether the line lacks markers that the line before it had. */
  isLazy: boolean
}

/** For a dialect with blocks of its own: where one that starts here ends, if one does. */
export type ClaimBlock = (start: BlockStart) => number | undefined

/**
 * Where the code of a Markdown text is. Directives run before the text is parsed, and on texts
 * far larger than a parser should see, so this follows just enough of CommonMark, in one pass.
 */
export class CodeMap {
  /** In order. */
  readonly ranges: Code[] = []

  constructor(text: string, claim?: ClaimBlock) {
    let claimed = 0
    let open: Container[] = []
    let fence: {marker: string; code: Code} | undefined
    let paragraph: number | undefined
    let indented: Code | undefined
    let itemIsEmpty = false
    const endParagraph = (end: number): void => {
      if (paragraph !== undefined) this.#findSpans(text.slice(paragraph, end), paragraph)
      paragraph = undefined
    }

    for (const {value, start, end} of linesOf(text)) {
      if (start < claimed) continue
      const cursor = new LineCursor(value)
      const kept = cursor.continues(open)
      if (fence && kept === open.length) {
        fence.code.end = end
        if (cursor.indent < 4 && closes(cursor.rest, fence.marker)) fence = undefined
        continue
      }

      fence = undefined
      const interrupts = paragraph !== undefined && kept === open.length
      const opened = cursor.opens(kept, interrupts)
      const {indent, rest} = cursor
      // A second line without text ends an item that has none yet.
      if (itemIsEmpty && rest === '' && opened.length === 0 && kept === open.length) open.pop()
      itemIsEmpty = rest === '' && typeof opened.at(-1) === 'number'
      const marker = indent < 4 ? openingFence(rest) : undefined
      const underlines = interrupts && opened.length === 0 && /^(?:=+|-+) *$/.test(rest)
      const single = indent < 4 && (underlines || cursor.isRule || /^#{1,6}(?: |$)/.test(rest))
      const ownEnd =
        indent < 4 && rest !== '' && !marker
          ? claim?.({
              lineStart: start,
              offset: start + offsetOfRest(value, rest),
              lineEnd: end,
              depth: kept + opened.length,
              inParagraph: paragraph !== undefined && opened.length === 0,
              isLazy: kept < open.length
            })
          : undefined
      claimed = ownEnd ?? 0
      if (opened.length > 0 || rest === '' || marker || single || ownEnd) endParagraph(start)
      // A paragraph may go on without the markers of its containers.
      if (paragraph !== undefined) continue

      if (kept < open.length || opened.length > 0) {
        open = [...open.slice(0, kept), ...opened]
        indented = undefined
      }
      if (rest === '') continue
      if (indent >= 4) {
        indented ??= this.#add('indented', start, end)
        indented.end = end
        continue
      }
      indented = undefined
      if (ownEnd) continue
      if (marker) fence = {marker, code: this.#add('fenced', start, end)}
      else paragraph = start
      if (single || /^<!--.*--> *$/.test(rest)) endParagraph(end)
    }
    endParagraph(text.length)
  }

  /** The code that holds an offset. The line ending after a block counts as the block's. */
  at(offset: number): Code | undefined {
    const code = this.ranges[lastAtOrBefore(this.ranges, offset, ({start}) => start)]
    if (!code || offset < code.start) return undefined
    return offset < code.end + Number(code.kind !== 'span') ? code : undefined
  }

  inBlock(offset: number): boolean {
    return (this.at(offset)?.kind ?? 'span') !== 'span'
  }

  #add(kind: Code['kind'], start: number, end: number): Code {
    const code = {kind, start, end}
    this.ranges.push(code)
    return code
  }

  #findSpans(paragraph: string, offset: number): void {
    if (!paragraph.includes('`')) return
    const runs = Array.from(paragraph.matchAll(/`+/g), (run) => [run.index, run[0].length] as const)
    // The starts of the runs of each length, the nearest last.
    const ahead = new Map<number, number[]>()
    for (const [start, length] of runs.toReversed()) {
      if (!ahead.get(length)?.push(start)) ahead.set(length, [start])
    }

    let done = 0
    for (const [start, length] of runs) {
      ahead.get(length)?.pop()
      if (start < done) continue
      const escaped = Number(isEscaped(paragraph, start))
      const closer = ahead.get(length - escaped)?.at(-1)
      if (closer === undefined) continue
      done = closer + length - escaped
      this.#add('span', offset + start + escaped, offset + done)
    }
  }
}

export function isEscaped(text: string, offset: number): boolean {
  let before = offset
  while (text[before - 1] === '\\') before--
  return (offset - before) % 2 === 1
}

/** `rest` is the end of `line`, with its tabs turned into spaces. */
function offsetOfRest(line: string, rest: string): number {
  if (!line.includes('\t')) return line.length - rest.length
  let offset = line.length
  for (let left = rest.replaceAll(' ', '').length; left > 0; ) {
    if (!' \t'.includes(line.charAt(--offset))) left--
  }
  return offset
}

function openingFence(line: string): string | undefined {
  const marker = /^(?:`{3,}|~{3,})/.exec(line)?.[0]
  return marker?.startsWith('`') && line.includes('`', marker.length) ? undefined : marker
}

function closes(line: string, marker: string): boolean {
  return line.startsWith(marker) && /^(?:`+|~+) *$/.test(line)
}
