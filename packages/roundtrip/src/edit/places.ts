// From characters of the current text to places in its source files.
import {isEnd, signs} from '../chars.ts'
import type {Block, SourceChar, Span} from '../source/current.ts'
import type {Range} from '../source/files.ts'

/** Where text can be typed. */
export interface Point extends Range {
  block: Block | undefined
  /** The formats that text has there. */
  format: number
}

/** What stands between two paragraphs, or two items, that can be joined. */
const paragraphGap = /^[\s>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?$/

/**
 * What was typed for the characters from `from` up to `to`, without the markers of spans that go on
 * and without what shows nothing. Nothing if a part of it was made. The spans in `keep` stay.
 */
export function rangesOf(
  chars: readonly SourceChar[],
  from: number,
  to: number,
  keep: readonly Span[] = []
): Range[] | undefined {
  const ranges: Range[] = []
  for (let index = from; index < to; index++) {
    const char = chars[index] as SourceChar
    const isWhole = (span: Span): boolean =>
      span.from >= from && span.to <= to && !keep.includes(span)
    const range = isEnd(char)
      ? gapAfter(char, chars[index + 1])
      : (char.spans?.find(isWhole) ?? char).range
    if (!range || char.isFixed) return undefined
    const joined = {...range}
    for (let last = ranges.at(-1); last && adjoins(last, joined); last = ranges.at(-1)) {
      joined.start = Math.min(last.start, joined.start)
      joined.end = Math.max(last.end, joined.end)
      ranges.pop()
    }
    ranges.push(joined)
  }
  return ranges
}

/** In either order, and across a space: a note style shows `so [@a].` as `so.¹`. */
function adjoins(one: Range, other: Range): boolean {
  const [end, start] = [Math.min(one.end, other.end), Math.max(one.start, other.start)]
  return one.file === other.file && /^(?: |\r?\n)?$/.test(one.file.text.slice(end, start))
}

function gapAfter({value, block}: SourceChar, next: SourceChar | undefined): Range | undefined {
  const [one, other] = [block, next?.block].map((end) =>
    end?.node.type === 'paragraph' ? end.range : undefined
  )
  if (value === signs.cellEnd || !one || one.file !== other?.file || one.end > other.start)
    return undefined
  const isGap = paragraphGap.test(one.file.text.slice(one.end, other.start))
  return isGap ? {file: one.file, start: one.end, end: other.start} : undefined
}

/** The point before the character at `offset`. It is inside the spans there that have `format`. */
export function pointAt(
  chars: readonly SourceChar[],
  offset: number,
  format = 0
): Point | undefined {
  const after = pointBeside(chars[offset - 1], 'end', ({to}) => to === offset, format)
  const before = pointBeside(chars[offset], 'start', ({from}) => from === offset, format)
  return after && (after.format & format) >= ((before?.format ?? 0) & format)
    ? after
    : (before ?? inEmptyCell(chars, offset))
}

function pointBeside(
  char: SourceChar | undefined,
  side: 'start' | 'end',
  endsHere: (span: Span) => boolean,
  format: number
): Point | undefined {
  if (!char || char.isFixed) return undefined
  const {spans = [], block} = char
  const outermost = spans.findIndex((span) => endsHere(span) && !(span.format & format))
  const left = outermost < 0 ? [] : spans.slice(outermost)
  const {range} = left[0] ?? char
  return (
    range && {
      file: range.file,
      start: range[side],
      end: range[side],
      block,
      format: formatWithout(char, left)
    }
  )
}

export function formatWithout({format}: SourceChar, spans: readonly Span[]): number {
  return spans.reduce((rest, span) => rest & ~span.format, format)
}

function inEmptyCell(chars: readonly SourceChar[], offset: number): Point | undefined {
  const {block} = chars[offset] ?? {}
  if (block?.node.type !== 'tableCell' || !block.range || !isEnd(chars[offset - 1]))
    return undefined
  const {file, start, end} = block.range
  const lead = /^(\| ?)\s*\|?$/.exec(file.text.slice(start, end))?.[1]
  if (lead === undefined) return undefined
  return {file, start: start + lead.length, end: start + lead.length, block, format: 0}
}

/** The source before a range on its first line, and after it on its last. */
export function lineAround({file: {text}, start, end}: Range): {before: string; after: string} {
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1
  return {before: text.slice(lineStart, start), after: /^.*/.exec(text.slice(end))?.[0] ?? ''}
}

/** Whether a block is the value of a key, or an image's text. */
export function isQuoted(block: Block | undefined): boolean {
  return block?.node.type === 'snekCaption' || block?.node.type === 'snekNotes'
}
