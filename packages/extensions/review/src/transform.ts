import {counted, defineState, type Run, type Steps, type Visitors} from '@snekdown/core'
import {applyChanges} from './apply.ts'
import {isComment, readComment} from './comment.ts'
import {type Change, type FoundMark, pairMarks} from './pair.ts'
import {rules} from './rules.ts'

/** The changes of a document, for an editor that accepts or rejects them. */
export const changesOf = defineState((): Change[] => [])

/** Its comments, without those that only name the author of a change. */
export const commentsOf = defineState((): FoundMark[] => [])

export function readChanges(run: Run): Steps {
  const marks: FoundMark[] = []
  const comments = commentsOf(run)
  const isFinal = (): boolean => run.settings.get('review.show') === 'final'

  const find: Visitors = {
    snekReviewMark(node, {source, position, ancestors}) {
      marks.push({node, site: {source, position}, ancestors: [...ancestors]})
    }
  }

  function apply(): void {
    const found = marks.splice(0)
    if (found.length === 0) return
    const {changes, unclosed} = pairMarks(found)
    for (const {node, site} of unclosed) {
      const end = node.value === '{~~' ? '~>new~~}' : `${node.value.slice(1)}}`
      const reason = `\`${node.value}\` is never closed. End it with \`${end}\`, or write \`\\${node.value}\``
      run.report(rules['review-unclosed'], reason, site)
    }
    applyChanges(run, found, changes, isFinal())
    for (const change of changes) changesOf(run).push(change)
    for (const mark of found)
      if (isComment(mark.node) && readComment(mark.node).text) comments.push(mark)
  }

  function warn(): void {
    const changes = changesOf(run)
    const first = changes[0]?.opener ?? comments[0]
    if (!first || isFinal()) return
    const counts = Object.entries({change: changes, comment: comments}).flatMap(
      ([noun, {length}]) => (length > 0 ? counted(length, noun) : [])
    )
    const reason = `The document shows ${counts.join(' and ')} from a review. To leave out the marks, set \`review.show = "final"\``
    run.report(rules['review-shown'], reason, first.site)
  }

  // First before anything is cited or numbered, and then in the captions, which are parsed later.
  return {instantiate: find, collect: apply, resolve: find, number: apply, finish: warn}
}
