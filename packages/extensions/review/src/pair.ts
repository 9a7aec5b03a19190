import type {Site} from '@snekdown/core'
import type {Parents} from 'mdast'
import {isComment, readComment} from './comment.ts'
import type {SnekReviewMark} from './nodes.ts'

/** A mark, where it was found. */
export interface FoundMark {
  node: SnekReviewMark
  site: Site
  /** From the root to its parent. */
  ancestors: readonly Parents[]
}

/** The marks of one change. */
export interface Change {
  opener: FoundMark
  /** The `~>` of a replacement. */
  arrow?: FoundMark | undefined
  closer: FoundMark
  /** The comment directly after it. */
  comment?: FoundMark | undefined
  author?: string | undefined
}

export interface Pairs {
  changes: Change[]
  unclosed: FoundMark[]
}

/** Pair marks, given in reading order. A change stays in one file, and in or outside a footnote. */
export function pairMarks(marks: readonly FoundMark[]): Pairs {
  const changes: Change[] = []
  const paired = new Set<FoundMark>()
  // Marked text may hold changes, and a change may hold none.
  const open = new Map<'marked' | 'changed', Pick<Change, 'opener' | 'arrow'>>()

  for (const mark of marks) {
    const {value} = mark.node
    const kind = value.includes('==') ? 'marked' : 'changed'
    const pending = open.get(kind)
    const last = changes.at(-1)

    if (isComment(mark.node)) {
      if (last && follows(mark, last.closer)) {
        Object.assign(last, {comment: mark, author: readComment(mark.node).author})
      }
    } else if (isOpener(mark)) open.set(kind, {opener: mark})
    else if (pending && isSameText(pending.opener, mark)) {
      const sign = pending.opener.node.value.slice(1)
      if (value === '~>' && sign === '~~') pending.arrow ??= mark
      else if (value === `${sign}}` && (sign !== '~~' || pending.arrow)) {
        changes.push({...pending, closer: mark})
        paired.add(pending.opener)
        open.delete(kind)
      }
    }
  }
  return {changes, unclosed: marks.filter((mark) => isOpener(mark) && !paired.has(mark))}
}

function isOpener({node}: FoundMark): boolean {
  return node.value.startsWith('{') && !isComment(node)
}

function follows(mark: FoundMark, before: FoundMark): boolean {
  const offset = mark.node.position?.start.offset
  return isSameText(mark, before) && offset === before.node.position?.end.offset
}

function isSameText(one: FoundMark, other: FoundMark): boolean {
  const noteOf = ({ancestors}: FoundMark): Parents | undefined =>
    ancestors.findLast(({type}) => type === 'footnoteDefinition')
  return one.site.source === other.site.source && noteOf(one) === noteOf(other)
}
