import {originAt} from '@snekdown/core'
import {type Change, changesOf, commentsOf, type FoundMark} from '@snekdown/review/toolkit'
import type {CodeAction, CodeActionParams, Range} from 'vscode-languageserver'
import type {Book} from './books.ts'
import {contains, rangeOf} from './ranges.ts'

/** Accept or reject the changes at the cursor or in the selection, and remove the comments there. */
export function reviewActions({run}: Book, path: string, request: CodeActionParams): CodeAction[] {
  const {textDocument, range: chosen} = request
  const comments = new Set(commentsOf(run))
  const isChosen = (first: FoundMark, last: FoundMark): boolean => {
    const range = between(first, last)
    const touches = contains(range, chosen.start) || contains(chosen, range.start)
    return touches && originAt(first.site).file === path
  }
  const changes = changesOf(run).filter(({opener, closer, comment}) =>
    isChosen(opener, comment ?? closer)
  )
  const edits = changes.filter(({opener}) => opener.node.value !== '{==')
  const highlights = changes.filter((change) => !edits.includes(change))
  const remarks = [...comments].filter(
    (mark) => isChosen(mark, mark) || changes.some(({comment}) => comment === mark)
  )
  const signatures = edits.flatMap(({comment}) =>
    comment && !comments.has(comment) ? between(comment) : []
  )

  function action(title: string, ranges: Range[]): CodeAction[] {
    // A template's text is listed once for each use.
    const distinct = new Map(ranges.map((range) => [JSON.stringify(range), {range, newText: ''}]))
    const edit = {changes: {[textDocument.uri]: [...distinct.values()]}}
    return ranges.length > 0 ? [{title, kind: 'quickfix', edit}] : []
  }

  const what = edits.length === 1 ? 'the change' : `${edits.length} changes`
  return [
    ...action(`Accept ${what}`, [...edits.flatMap((change) => cuts(change, true)), ...signatures]),
    ...action(`Reject ${what}`, [...edits.flatMap((change) => cuts(change, false)), ...signatures]),
    ...action('Remove the comment', [
      ...highlights.flatMap(({opener, closer}) => [between(opener), between(closer)]),
      ...remarks.map((mark) => between(mark))
    ])
  ]
}

/** What goes from the text if a change is accepted, or else rejected. */
function cuts({opener, arrow, closer}: Change, accepts: boolean): Range[] {
  if (arrow) {
    return accepts
      ? [between(opener, arrow), between(closer)]
      : [between(opener), between(arrow, closer)]
  }
  const keepsText = accepts === (opener.node.value === '{++')
  return keepsText ? [between(opener), between(closer)] : [between(opener, closer)]
}

function between(first: FoundMark, last = first): Range {
  const at = ({site}: FoundMark): Range => rangeOf(originAt(site).position)
  return {start: at(first).start, end: at(last).end}
}
