// Applies edits to the text of files, as CriticMarkup or for good.
import {replaceRanges} from '@snekdown/core'
import type {Range, SourceFile} from '../source/files.ts'
import {commentMark} from './escape.ts'

/** The order of edits that start at the same place. */
export const ranks = {
  paragraphsBefore: 0,
  addition: 1,
  comment: 2,
  marker: 3,
  paragraphsAfter: 4,
  removal: 5
}

export interface Edit extends Range {
  text: string
  rank: number
  /** Of a change. A comment is in `text`. */
  author?: string
  isQuoted?: boolean
  /** It removes all the text of a block, or a part of that. */
  empties?: boolean
}

const emptied = '\uFDEF'
/** A line that has nothing left but its bullet, its bars, or a heading's signs and id. */
const onlyMarkers = /^(?:#+\[.*\])?(?:[\s>|#*+:\uFDEF-]|\d+[.)])*(?:\{[#.-][^{}]*\}\s*)?$/
const underline = /^(?:=+|-+)\s*$/

/** The new text of each file that has edits. */
export function applyEdits(edits: readonly Edit[], accept: boolean): Map<SourceFile, string> {
  const texts = new Map<SourceFile, string>()
  for (const file of new Set(edits.map((edit) => edit.file))) {
    const own = edits
      .filter((edit) => edit.file === file)
      .sort((one, other) => one.start - other.start || one.rank - other.rank)
    const withEach = (write: (edit: Edit) => string): string =>
      replaceRanges(
        file.text,
        own.map((edit) => ({...edit, text: write(edit)}))
      )

    const marked = withEach(markedText)
    if (withoutMarks(marked, own) !== file.text) {
      throw new Error(`The marks for ${file.path} would change other text, so nothing was written`)
    }
    const accepted = (): string => withEach(({text, empties}) => (empties ? emptied : text))
    texts.set(file, accept ? withoutEmptiedLines(accepted()) : marked)
  }
  return texts
}

function markedText({file, start, end, text, author, isQuoted = false}: Edit): string {
  if (author === undefined) return text
  const old = file.text.slice(start, end)
  const name = commentMark(author, '', isQuoted)
  if (old && text && !`${old}${text}`.includes('~')) return `{~~${old}~>${text}~~}${name}`
  return (old && `{--${old}--}${name}`) + (text && `{++${text}++}${name}`)
}

/** Reject the new marks by reading them, as a check on how they were written. */
function withoutMarks(marked: string, edits: readonly Edit[]): string {
  let [rest, rejected, copied] = [marked, '', 0]
  const change =
    /^(?:\{~~([\s\S]*?)~>[\s\S]*?~~\}|\{--([\s\S]*?)--\}|\{\+\+[\s\S]*?\+\+\})\{>>@(?:\\.|[^\\])*?<<\}/
  for (const edit of edits) {
    if (edit.start < copied) return ''
    const {length} = markedText(edit)
    rejected += rest.slice(0, edit.start - copied)
    let mark = rest.slice(edit.start - copied, edit.start - copied + length)
    rest = rest.slice(edit.start - copied + length)
    for (let found = change.exec(mark); found; found = change.exec(mark)) {
      rejected += found[1] ?? found[2] ?? ''
      mark = mark.slice(found[0].length)
    }
    rejected += mark.replace(/^\{==$|^==\}|\{>>(?:\\.|[^\\])*?<<\}/g, '')
    copied = edit.end
  }
  return rejected + rest
}

/** A block takes one blank line with it, if it stood between two. */
function withoutEmptiedLines(text: string): string {
  const lines = text.split(/(?<=\n)/)
  const isBlank = (line: string | undefined): boolean => /^[\s>]*$/.test(line ?? '')
  const kept: string[] = []
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? ''
    if (!line.includes(emptied) || !onlyMarkers.test(line)) {
      kept.push(line.replaceAll(emptied, ''))
      continue
    }
    if (line.startsWith(emptied) && underline.test(lines[index + 1] ?? '')) index++
    if (!isBlank(kept.at(-1)) || !isBlank(lines[index + 1])) continue
    if (kept.length > 0) kept.pop()
    else index++
  }
  return kept.join('')
}
