// Groups the tracked characters of a Word file into changes.
import {
  type Char,
  isBlank,
  isEnd,
  isKept,
  isObject,
  isSpace,
  signs,
  withoutBlankEnds,
  wordsOf
} from '../chars.ts'
import type {Remark} from '../docx/story.ts'

/** What one reviewer did to the characters from `from` up to `to`. */
export interface Change {
  author: string
  from: number
  to: number
  removed: Char[]
  added: Char[]
  /** It adds whole paragraphs, or removes one. */
  isWhole: boolean
}

const isSameChange = (one: Char | undefined, other: Char | undefined): boolean =>
  one?.added === other?.added && one?.removed === other?.removed

/** Take out what is in the source neither before nor after the review, and make remarks of it. */
export function withoutUntypable(chars: Char[], remarks: readonly Remark[]): [Char[], Remark[]] {
  const objectKey = ({value, content}: Char): string => value + content
  const moved = new Set(
    chars.filter((char) => isObject(char) && !char.added && char.removed).map(objectKey)
  )
  const kept: Char[] = []
  const offsets: number[] = []
  const left: Char[][] = []

  for (const [index, char] of chars.entries()) {
    offsets.push(kept.length)
    const isNew = isObject(char) && !moved.has(objectKey(char))
    if (!char.added || !(char.removed || isNew)) kept.push(char)
    else if (char.removed && isSameChange(char, chars[index - 1]))
      left.findLast(Boolean)?.push(char)
    else left[index] = [char]
  }
  const at = (index: number): number => offsets[index] ?? kept.length
  const all = remarks.map((remark) => ({...remark, from: at(remark.from), to: at(remark.to)}))
  left.forEach((run, index) => {
    const {added = '', removed, value, content} = run[0] as Char
    if (removed === added) return
    const thing =
      value === signs.picture
        ? 'a picture'
        : `a ${value === signs.note ? 'footnote' : 'formula'}: ${content}`
    const text = removed ? `Remove "${wordsOf(run)}", which ${added} added` : `Add ${thing}`
    all.push({author: removed ?? added, text, from: at(index), to: at(index)})
  })
  return [kept, all]
}

/** It moves some of the tracking in `chars` to where it means the same and is simpler to write. */
export function findChanges(chars: Char[]): Change[] {
  for (const [index, char] of chars.entries()) {
    // A space beside the end of a paragraph shows only once that is removed.
    const end = [chars[index - 1], chars[index + 1]].find((one) => isEnd(one) && one?.removed)
    const isInText = !isBlank(chars[index - 1]) || !isBlank(chars[index + 1])
    if (end && isSpace(char) && isKept(char) && isInText) char.added = end.removed
  }

  const changes: Change[] = []
  for (let from = 1, to = 2; from < chars.length; from = to++) {
    const first = chars[from] as Char
    if (isKept(first)) continue
    while (isSameChange(first, chars[to])) to++
    // A paragraph that several reviewers wrote is one change.
    let end = to
    while (first.added && chars[end]?.added) end++
    if (chars.slice(to, end + 1).some(isEnd) && chars.slice(from - 1, end).some(isEnd)) to = end
    const last = changes.at(-1)
    const startsParagraph = isEnd(chars[from - 1]) && (isKept(chars[from - 1]) || !!last?.isWhole)
    to = endOfChange(chars, from, to, startsParagraph)
    if (to === from) continue

    const own = chars.slice(from, to)
    const author = [...new Set(own.map(({added, removed}) => added ?? removed))].join(', ')
    const isWhole = startsParagraph && isEnd(own.at(-1))
    const side = first.added ? 'added' : 'removed'
    if (last?.to === from && last.author === author && !isWhole && !last.isWhole) {
      last[side] = [...last[side], ...own]
      last.to = to
    } else changes.push({author, from, to, removed: [], added: [], [side]: own, isWhole})
  }
  return changes
}

/** Cut a run of added or removed characters, so that whole paragraphs are changes of their own. */
function endOfChange(chars: Char[], from: number, to: number, startsParagraph: boolean): number {
  const run = chars.slice(from, to)
  const {added, removed} = run[0] as Char
  const firstEnd = run.findIndex(({value}) => value === signs.paragraphEnd)
  const next = chars[to]
  const meetsEnd = next?.value === signs.paragraphEnd && isKept(next)

  if (meetsEnd && startsParagraph && added) {
    // It fills an empty paragraph, which the source does not have.
    next.added = added
    return to + 1
  }
  if (meetsEnd && !startsParagraph && firstEnd >= 0) {
    // `a[¶b]¶` is the same as `a¶[b¶]`.
    Object.assign(next, {added, removed})
    Object.assign(run[firstEnd] as Char, {added: undefined, removed: undefined})
    return from + firstEnd
  }
  if (!startsParagraph || firstEnd < 0) return to
  const isRow = run.some(({value}) => value === signs.cellEnd)
  return from + 1 + (added || isRow ? run.findLastIndex(isEnd) : firstEnd)
}

/** The change in words, for where it cannot be made. */
export function describeChange({removed, added}: Change): string {
  const [before, after] = [removed, added].map((chars) => {
    const text = withoutBlankEnds(chars)
    return wordsOf(text.length > 0 ? text : chars)
  })
  if (before === ' ' && after === ' ')
    return `Use a ${added.every(isSpace) ? 'plain' : 'no-break'} space`
  if (before && after) return `Replace "${before}" with "${after}"`
  if (before === ' ¶ ' || after === ' ¶ ')
    return before ? 'Join the paragraphs' : 'Start a new paragraph'
  return before ? `Remove "${before}"` : `Add "${after}"`
}

/** An update of Word's fields replaces each number by itself. */
export function changesNothing({removed, added}: Change): boolean {
  const isSame = (char: Char, other: Char | undefined): boolean =>
    char.value === other?.value && char.format === other.format && char.content === other.content
  return (
    removed.length === added.length && removed.every((char, index) => isSame(char, added[index]))
  )
}

/** Whether Word made it, in updating the contents or the index. */
export function isUpdate({removed, added, isWhole}: Change): boolean {
  const isListed = ({kind, isVolatile}: Char): boolean =>
    !!isVolatile && /^(?:toc|index|table of figures)/.test(kind)
  const text = [...removed, ...added].filter((char) => !isBlank(char))
  return (
    text.length > 0 && text.every((char) => isListed(char) && (isWhole || /\d/.test(char.value)))
  )
}
