// Turns one change into edits of the source.
import {type Char, isBlank, isEnd, isSpace, signs} from '../chars.ts'
import type {SourceChar} from '../source/current.ts'
import type {Range} from '../source/files.ts'
import {type Cut, type Paste, pastesIn} from './moves.ts'
import {hostOf, lineEndOf, separatorBeside} from './paragraphs.ts'
import type {Placed} from './placed.ts'
import {formatWithout, isQuoted, lineAround, type Point, pointAt, rangesOf} from './places.ts'
import {typeText} from './type-text.ts'
import {type Edit, ranks} from './write.ts'

export interface Made extends Placed {
  edits: Edit[]
  pastes: Paste[]
}

type Chars = readonly SourceChar[]

/** Nothing if the change touches what Snekdown made, or adds what has no source. */
export function makeChange(placed: Placed, chars: Chars, cuts: readonly Cut[]): Made | undefined {
  const {change, added} = placed
  const pastes = pastesIn(change, added, cuts)
  const addsRows = added.at(-1)?.value === signs.cellEnd
  const make =
    added.length === 0 ? remove : !change.isWhole ? replace : addsRows ? addRows : addParagraphs
  const edits = make(placed, chars, pastes)?.map((edit) => ({...edit, author: change.author}))
  return edits && {...placed, edits, pastes}
}

function editOf(place: Range & Pick<SourceChar, 'block'>, text: string, rank: number): Edit {
  const {file, start, end, block} = place
  return {file, start, end, text, rank, isQuoted: isQuoted(block)}
}

/** A block that loses all its text goes by itself, so the end of it is not removed. */
function remove({from, to}: Placed, chars: Chars): Edit[] | undefined {
  const edits: Edit[] = []
  for (let start = from; start < to; ) {
    let end = start
    while (end < chars.length && !isEnd(chars[end])) end++
    const isAll = isEnd(chars[start - 1]) && end <= to
    const ranges = rangesOf(chars, start, isAll ? end : to)
    if (!ranges) return undefined
    const empties = isAll && (chars[end]?.value === signs.paragraphEnd || end < to)
    const block = chars[start]?.block
    for (const range of ranges)
      edits.push({...editOf({...range, block}, '', ranks.removal), empties})
    start = isAll ? end + 1 : to
  }
  return edits
}

/** The new text takes the place of the first piece of the old, if there is any. */
function replace({from, to, added}: Placed, chars: Chars, pastes: Paste[]): Edit[] | undefined {
  const first = (chars[from] ?? chars.at(-1)) as SourceChar
  const {spans = [], block} = first
  const shared = added.reduce((format, char) => format & char.format, -1)
  // New text for all of a link or an emphasis stays in it.
  const hasBlankEnd = isBlank(added[0]) || isBlank(added.at(-1))
  const keep = spans.filter(
    (span) => !span.isAtom && span.to >= to && !(span.format & ~shared) && !hasBlankEnd
  )
  const gone = spans.filter((span) => span.from >= from && span.to <= to && !keep.includes(span))
  const [replaced, ...rest] = rangesOf(chars, from, to, keep) ?? []

  const point: Point | undefined =
    from < to
      ? replaced && {...replaced, block, format: formatWithout(first, gone)}
      : pointAt(chars, from, shared & formatToJoin(added, chars, from))
  if (!point) return undefined
  const isParagraph = point.block?.node.type === 'paragraph'
  const separator = isParagraph ? separatorBeside({...first, block: point.block}, chars) : undefined
  const text = typeText(added, pastes, point, separator, false)
  if (!text) return undefined
  const removals = rest.map((range) => editOf({...range, block}, '', ranks.removal))
  return [editOf(point, text, from < to ? ranks.removal : ranks.addition), ...removals]
}

function addParagraphs({from, added}: Placed, chars: Chars, pastes: Paste[]): Edit[] | undefined {
  const host = hostOf(chars, from, added)
  const separator = host && separatorBeside(host.char, chars)
  const text = separator && typeText(added.slice(0, -1), pastes, host.point, separator, true)
  if (!host || !separator || !text) return undefined
  const {char, point, isBefore} = host
  return isBefore
    ? [editOf(point, text + separator(char.kind, added.at(-1)?.kind ?? ''), ranks.paragraphsBefore)]
    : [editOf(point, separator(added[0]?.kind ?? '', char.kind) + text, ranks.paragraphsAfter)]
}

/** Marks stand inside cells, so new rows start in the next row, or else in the one before. */
function addRows({from, added}: Placed, chars: Chars, pastes: Paste[]): Edit[] | undefined {
  const isBefore = chars[from]?.block?.node.type === 'tableCell'
  const point = pointAt(chars, isBefore ? from : from - 1)
  if (point?.block?.node.type !== 'tableCell') return undefined
  const {before, after} = lineAround(point)
  const newRow = ` |${lineEndOf(point)}${/^[\s>]*/.exec(before)?.[0]}| `
  const columns = `${before}${after}`.split(/(?<!\\)\|/).length - 2
  let cells = 0
  const separator = (): string => (++cells % columns === 0 ? newRow : ' | ')
  const text = typeText(added.slice(0, -1), pastes, point, separator, true)
  if (text === undefined) return undefined
  return isBefore
    ? [editOf(point, text + newRow, ranks.paragraphsBefore)]
    : [editOf(point, newRow + text, ranks.paragraphsAfter)]
}

/** The formats of the spans beside an offset that text can join. A span has no blank at its ends. */
function formatToJoin(added: readonly Char[], chars: Chars, at: number): number {
  if (added.some(isEnd)) return 0
  const [before, after] = [chars[at - 1]?.format ?? 0, chars[at]?.format ?? 0]
  return (isSpace(added.at(-1)) ? 0 : before) | (isSpace(added[0]) ? 0 : after)
}
