// Puts a reviewer's remarks into the source.
import {isBlank, isEnd, isKept} from '../chars.ts'
import type {Remark} from '../docx/story.ts'
import type {Match} from '../match/match.ts'
import type {Current} from '../source/current.ts'
import {overlap, type Range} from '../source/files.ts'
import {commentMark} from './escape.ts'
import {isQuoted, type Point, pointAt, rangesOf} from './places.ts'
import {type Edit, ranks} from './write.ts'

/** A remark, with what it is about in the current text. */
export interface Comment extends Remark {
  /** The words that it is about, for where they cannot be marked. */
  quote: string
  /** The characters that it is about, if they are all still there. */
  about: {from: number; to: number} | undefined
  /** The offset that it belongs at, if the text around it is still there. */
  at: number | undefined
}

/** The ways to write a comment, from the best. */
export const ways = {marked: 0, beside: 1, inOtherParagraph: 2}

export function findComment(remark: Remark, quote: string, match: Match): Comment {
  const {view, alignment} = match
  const comment: Comment = {...remark, quote, about: undefined, at: undefined}
  if (remark.from === 0) return comment
  let [from, to] = [match.inView(remark.from), match.inView(remark.to)]
  while (from < to && isBlank(view[from])) from++
  while (from < to && isBlank(view[to - 1])) to--
  if (alignment.has(from, to) && view.slice(from, to).some(isKept)) {
    comment.about = {from: alignment.at(from) ?? 0, to: (alignment.at(to - 1) ?? 0) + 1}
  }

  if (from === to && isEnd(view[to - 1]) && remark.from < remark.to && to > 1)
    [from, to] = [to - 1, to - 1]

  // The nearest character of its paragraphs that the source still has.
  let before = to - 1
  while (alignment.at(before) === undefined && (before >= from || !isEnd(view[before]))) before--
  let after = to
  while (after < view.length && alignment.at(after) === undefined && !isEnd(view[after])) after++
  const isLost = isEnd(view[before]) && before < to - 1
  const left = isLost ? undefined : alignment.at(before)
  comment.at =
    left === undefined ? (isEnd(view[after]) ? undefined : alignment.at(after)) : left + 1
  return comment
}

/**
 * The nearest point at or before an offset, which is after the word or the citation that the offset
 * is in. A title or an abstract in front matter has none before it, and gets the first one after it.
 */
export function pointNear({chars}: Current, offset: number, way: number): Point | undefined {
  let at = Math.max(
    offset,
    ...(chars[offset]?.spans ?? []).map((span) => (span.isAtom && span.from < offset ? span.to : 0))
  )
  while (
    /^[\p{Ll}\p{Lu}\p{N}\p{M}\uD800-\uDFFF]{2}$/u.test(`${chars[at - 1]?.value}${chars[at]?.value}`)
  )
    at++
  // After a label, there is the caption's own text.
  let ahead = at
  while (chars[ahead] && !chars[ahead]?.block && !isEnd(chars[ahead]) && !chars[at - 1]?.block)
    ahead++
  const own = chars[ahead]?.block
  const fits = (point: Point | undefined): boolean =>
    way < ways.inOtherParagraph
      ? point !== undefined
      : point?.block !== own && point?.block?.node.type === 'paragraph'
  let point: Point | undefined
  for (let next = ahead; next > 0 && !fits(point); next = Math.min(next - 1, at))
    point = pointAt(chars, next)
  for (let next = ahead; next < chars.length && !fits(point); next++) point = pointAt(chars, next)
  return fits(point) ? point : undefined
}

/** Writes comments around the changes, and around each other. */
export class CommentWriter {
  readonly #current: Current
  readonly #changes: readonly Range[]
  readonly #marked: Range[]

  constructor(current: Current, edits: readonly Edit[]) {
    this.#current = current
    this.#changes = [...current.changes, ...edits]
    this.#marked = [...current.marked]
  }

  write(comment: Comment, way: number): Edit[] | undefined {
    const {author, text, quote, about, at} = comment
    const {chars} = this.#current
    const edit = ({file}: Range, start: number, text: string, rank = ranks.comment): Edit => ({
      file,
      start,
      end: start,
      text,
      rank
    })

    const ranges = about && way === ways.marked && rangesOf(chars, about.from, about.to)
    const [first, last] = ranges ? [ranges[0], ranges.at(-1)] : []
    if (about && first && last) {
      const range = this.#widen({...first, end: last.end})
      const mark = commentMark(author, text, isQuoted(chars[about.from]?.block))
      const other = this.#marked.find((marked) => overlap(marked, range))
      if (other?.start === range.start && other.end === range.end)
        return [edit(range, range.end, mark)]
      if (!other) {
        this.#marked.push(range)
        return [
          edit(range, range.start, '{==', ranks.marker),
          edit(range, range.end, `==}${mark}`, ranks.comment - 0.5)
        ]
      }
    }

    const point =
      at === undefined || way > ways.inOtherParagraph
        ? undefined
        : pointNear(this.#current, at, way)
    if (!point) return undefined
    const words = quote ? `On "${quote}": ${text}` : text
    return [edit(point, this.#widen(point).end, commentMark(author, words, isQuoted(point.block)))]
  }

  /** A change can hold no other mark. */
  #widen(range: Range): Range {
    const crossed = this.#changes.filter((change) => overlap(change, range))
    return {
      file: range.file,
      start: Math.min(range.start, ...crossed.map(({start}) => start)),
      end: Math.max(range.end, ...crossed.map(({end}) => end))
    }
  }
}

/** Gives whether the source has a comment already. Each one in the source counts once. */
export function presenceIn(current: Current): (comment: Comment) => boolean {
  const letters = (text: string): string => text.replace(/[\s\\"“”„«»>]/g, '')
  const files = new Set(current.chars.map(({range}) => range?.file))
  const typed = [...files].flatMap((file) =>
    Array.from(
      file?.text.matchAll(/\{>>((?:\\[\s\S]|[^\\])*?)<<\}/g) ?? [],
      ({1: words = '', index}) => ({
        file,
        index,
        key: letters(words)
      })
    )
  )

  return ({author, text, at}) => {
    const point = at === undefined ? undefined : pointNear(current, at, ways.beside)
    const [name, words] = [letters(`@${author}:`), letters(text)]
    // Word gives an author to a comment that went out without one.
    const same = typed.filter(
      ({key}) =>
        key === words ||
        key === name + words ||
        (key.startsWith(`${name}On`) && key.endsWith(`:${words}`))
    )
    // A short comment, such as "Why?", may be made again about other text.
    const distance = ({file, index}: (typeof typed)[number]): number =>
      !point ? 0 : file === point.file ? Math.abs(index - point.start) : Number.MAX_SAFE_INTEGER
    const [nearest] = same.sort((one, other) => distance(one) - distance(other))
    if (!nearest || (text.length < 40 && distance(nearest) > 1500)) return false
    typed.splice(typed.indexOf(nearest), 1)
    return true
  }
}
