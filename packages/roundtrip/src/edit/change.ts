// Turns one change into edits of the source.
import {type Char, collapse, isBlank, isEnd, isObject, isSpace, signs} from '../chars.ts'
import type {Change} from '../match/changes.ts'
import type {SourceChar} from '../source/current.ts'
import type {Range} from '../source/files.ts'
import {escapeText} from './escape.ts'
import {type Cut, type Paste, pastesIn} from './moves.ts'
import {hostOf, indentOf, lineEndOf, type Separator, separatorBeside} from './paragraphs.ts'
import {formatWithout, isQuoted, lineAround, type Point, pointAt, rangesOf} from './places.ts'
import {type Edit, ranks} from './write.ts'

/** A change, with the characters of the current text that it replaces. */
export interface Placed {
  change: Change
  from: number
  to: number
  added: Char[]
}

export interface Made extends Placed {
  edits: Edit[]
  pastes: Paste[]
}

/**
 * Move the ends of a change over spaces that would be left at the end of a line or inside a
 * marker. `isKept` says whether the characters before and after it are part of no other change.
 */
export function tidy(
  change: Change,
  chars: readonly SourceChar[],
  place: {from: number; to: number},
  isKept: [before: boolean, after: boolean]
): Placed {
  let {from, to} = place
  const edge = (offset: number, kept: boolean): Char =>
    (kept && chars[offset]) || {value: 'x', format: 0, kind: ''}
  const [before, after] = [edge(from - 1, isKept[0] || change.isWhole), edge(to, isKept[1])]
  const added = collapse([before, ...change.added, after]).filter(
    (char) => char !== before && char !== after
  )
  const [first = after, last = before] = [added[0], added.at(-1)]
  if (from === to && isEnd(after) && added.every(isBlank)) return {change, from, to, added: []}
  if (change.isWhole || (from === to && added.length === 0)) return {change, from, to, added}

  const closes = chars[from - 1]?.spans?.some((span) => span.to <= to && span.to > from)
  const opens = chars[to]?.spans?.some((span) => span.from >= from && span.from < to)
  if (isSpace(before) && (isEnd(first) || (isSpace(first) && closes))) from--
  else if (added.length === 0 && isBlank(before) && isSpace(after)) to++
  else if (added.length === 0 && isSpace(before) && closes && isSpace(chars[to - 1]))
    [from, to] = [from - 1, to - 1]
  else if (added.length === 0 && isSpace(after) && opens && isSpace(chars[from]))
    [from, to] = [from + 1, to + 1]
  if (added.length > 0 && isEnd(last) && isSpace(after)) to++
  return {change, from, to, added}
}

/** Nothing if the change touches what Snekdown made, or adds what has no source. */
export function makeChange(
  placed: Placed,
  chars: readonly SourceChar[],
  cuts: readonly Cut[]
): Made | undefined {
  const {change, from, to, added} = placed
  const {author} = change
  const pastes = pastesIn(change, added, cuts)
  const edit = (range: Range, text: string, rank: number, block = chars[from]?.block): Edit => ({
    ...range,
    text,
    rank,
    author,
    isQuoted: isQuoted(block)
  })

  if (added.length === 0) {
    const edits = removalOf(chars, from, to)?.map((range) => ({
      ...edit(range, '', ranks.removal),
      empties: range.empties
    }))
    return edits && {...placed, edits, pastes}
  }
  if (change.isWhole && added.at(-1)?.value === signs.cellEnd) {
    const rows = addRows(chars, from, added, pastes)
    return (
      rows && {
        ...placed,
        edits: [edit(rows.point, rows.text, ranks.paragraphsBefore, rows.point.block)],
        pastes
      }
    )
  }
  if (change.isWhole) {
    const host = hostOf(chars, from, added)
    const separator = host && separatorBeside(host.char, chars)
    const kind = added[0]?.kind ?? ''
    const text = separator && typeText(added.slice(0, -1), pastes, host.point, separator, true)
    if (!host || !separator || !text) return undefined
    const whole = host.isBefore
      ? edit(
          host.point,
          text + separator(host.char.kind, added.at(-1)?.kind ?? ''),
          ranks.paragraphsBefore,
          host.char.block
        )
      : edit(
          host.point,
          separator(kind, host.char.kind) + text,
          ranks.paragraphsAfter,
          host.char.block
        )
    return {...placed, edits: [whole], pastes}
  }

  // New text for all of a link or an emphasis stays in it.
  const first = (chars[from] ?? chars.at(-1)) as SourceChar
  const keep = first.spans?.filter(
    (span) =>
      !span.isAtom &&
      span.to >= to &&
      added.every(({format}) => (format & span.format) === span.format) &&
      !isBlank(added[0]) &&
      !isBlank(added.at(-1))
  )
  const [replaced, ...rest] = rangesOf(chars, from, to, keep) ?? []
  const gone = first.spans?.filter(
    (span) => span.from >= from && span.to <= to && !keep?.includes(span)
  )
  const isInner = !added.some(isEnd) && !(isSpace(added[0]) && isSpace(added.at(-1)))
  const point: Point | undefined =
    from < to
      ? replaced && {...replaced, block: first.block, format: formatWithout(first, gone ?? [])}
      : pointAt(chars, from, isInner ? formatToJoin(added, chars, from) : 0)
  const host = point?.block?.node.type === 'paragraph' && {...first, block: point.block}
  const text =
    point && typeText(added, pastes, point, host ? separatorBeside(host, chars) : undefined, false)
  if (!point || !text) return undefined
  const edits = [edit(point, text, from < to ? ranks.removal : ranks.addition, point.block)]
  return {
    ...placed,
    pastes,
    edits: [...edits, ...rest.map((range) => edit(range, '', ranks.removal))]
  }
}

/** Marks stand inside cells, so new rows start in the next row, or else in the one before. */
function addRows(
  chars: readonly SourceChar[],
  offset: number,
  added: readonly Char[],
  pastes: readonly Paste[]
): {point: Point; text: string} | undefined {
  const isBefore = chars[offset]?.block?.node.type === 'tableCell'
  const point = pointAt(chars, isBefore ? offset : offset - 1)
  if (point?.block?.node.type !== 'tableCell') return undefined
  const {before, after} = lineAround(point)
  const newRow = ` |${lineEndOf(point)}${/^[\s>]*/.exec(before)?.[0]}| `
  const columns = `${before}${after}`.split(/(?<!\\)\|/).length - 2
  let cells = 0
  const separator = (): string => (++cells % columns === 0 ? newRow : ' | ')
  const text = typeText(added.slice(0, -1), pastes, point, separator, true)
  return text === undefined ? undefined : {point, text: isBefore ? text + newRow : newRow + text}
}

/** A span cannot end or start with a space. */
function formatToJoin(added: readonly Char[], chars: readonly SourceChar[], at: number): number {
  const format = added.reduce((shared, char) => shared & char.format, -1)
  const [before, after] = [chars[at - 1]?.format ?? 0, chars[at]?.format ?? 0]
  return format & ((isSpace(added.at(-1)) ? 0 : before) | (isSpace(added[0]) ? 0 : after))
}

/** A block that loses all its text goes by itself, so the end of it is not removed. */
function removalOf(
  chars: readonly SourceChar[],
  from: number,
  to: number
): (Range & {empties: boolean})[] | undefined {
  const ranges = []
  for (let start = from; start < to; ) {
    let end = start
    while (end < chars.length && !isEnd(chars[end])) end++
    const isAll = isEnd(chars[start - 1]) && end <= to
    const own = rangesOf(chars, start, isAll ? end : to)
    if (!own) return undefined
    const empties = isAll && (chars[end]?.value === signs.paragraphEnd || end < to)
    for (const range of own) ranges.push({...range, empties})
    start = isAll ? end + 1 : to
  }
  return ranges
}

function typeText(
  added: readonly Char[],
  pastes: readonly Paste[],
  point: Point,
  separator: Separator | undefined,
  startsLine: boolean
): string | undefined {
  const line = startsLine ? {before: '', after: ''} : lineAround(point)
  const paragraph = point.block?.node.type === 'paragraph' ? point.block.range : undefined
  const wrap = paragraph && lineEndOf(paragraph) + indentOf(paragraph)
  const end = point.block?.node.type === 'tableCell' ? signs.cellEnd : signs.paragraphEnd
  let typed = ''

  for (let from = 0, to = 1; from < added.length; from = to++) {
    const char = added[from] as Char
    const cut = pastes.find(({at}) => at === from)?.cut
    if (cut) {
      const keepsLines =
        wrap && (startsLine ? char.kind === 'text' && paragraph && !indentOf(paragraph) : true)
      typed += cut.source.replace(/\r?\n[ \t>]*/g, keepsLines ? wrap : ' ')
      to = from + cut.chars.length
    } else if (char.value === end && separator) {
      typed += separator(added[to]?.kind ?? char.kind, char.kind)
    } else if (char.value === '\n') typed += wrap ? `\\${wrap}` : '<br>'
    else if (isEnd(char) || isObject(char)) return undefined
    else {
      const isText = (next: Char | undefined): boolean =>
        !!next && !isEnd(next) && !isObject(next) && next.value !== '\n'
      while (isText(added[to]) && !pastes.some(({at}) => at === to)) to++
      typed += escapeText(added.slice(from, to), {
        before: (line.before + typed).replace(/^[\s\S]*\n/, ''),
        after: to < added.length ? '[' : line.after,
        format: point.format,
        isQuoted: isQuoted(point.block)
      })
    }
  }
  return typed
}
