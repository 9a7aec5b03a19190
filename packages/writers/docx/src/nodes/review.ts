// The changes and comments of a review, as Word's own.
import {
  type BlockHandlers,
  blocksOf,
  type Context,
  formatted,
  type InlineHandlers,
  runsOf
} from '../context.ts'
import {anchored, blocksToXml} from '../markup/blocks.ts'
import {paragraphMark, type Revision, tracked, trackedBlocks} from '../markup/revisions.ts'
import {run, textRuns} from '../markup/runs.ts'
import type {Changed} from '../parts/review.ts'
import {styles} from '../parts/style-list.ts'
import {w, type Xml} from '../xml.ts'

/** What Word itself calls a reviewer whose name it has removed. */
const unnamed = 'Author'

export const changedBlocks = {
  snekChangedBlocks(node, context) {
    const starts = rangeStarts(node, context)
    const revision = revisionOf(node)
    if (!revision) return anchored(starts, blocksOf(node.children, highlighted(node, context)))
    return anchored(starts, trackedBlocks(blocksOf(node.children, context, {revision}), revision))
  }
} satisfies BlockHandlers

export const changedText = {
  snekChange(node, context) {
    if (context.copy) return node.change === 'removed' ? [] : runsOf(node.children, context)
    const starts = rangeStarts(node, context)
    const revision = revisionOf(node)
    if (!revision) return [...starts, ...runsOf(node.children, highlighted(node, context))]
    if (node.endsParagraph) return [...starts, paragraphMark(revision)]
    return [...starts, ...tracked(runsOf(node.children, context, {revision}), revision)]
  },

  snekComment(node, {review, bookmarks, styleSheet, copy, rightToLeft}) {
    if (copy) return []
    const opened = review.open.get(node)
    const id = opened ?? bookmarks.nextId()
    review.open.delete(node)

    const format = {style: styleSheet.idOf(styles.commentMark)}
    const runs = [run([w('annotationRef')], format), ...textRuns(node.text, {rightToLeft})]
    const text = blocksToXml([{type: 'paragraph', style: styles.comment, runs}], styleSheet)
    const {author = unnamed} = node
    const initials = author
      .match(/(?<!\S)\p{L}/gu)
      ?.slice(0, 4)
      .join('')
    review.written.push(w('comment', {id, author, initials}, text))
    return [
      ...(opened === undefined ? [w('commentRangeStart', {id})] : []),
      w('commentRangeEnd', {id}),
      run([w('commentReference', {id})], format)
    ]
  }
} satisfies InlineHandlers

function revisionOf({change, author = unnamed}: Changed): Revision | undefined {
  return change === 'marked' ? undefined : {name: change === 'added' ? 'ins' : 'del', author}
}

function rangeStarts(node: Changed, {review, bookmarks}: Context): Xml[] {
  return (review.starts.get(node) ?? []).map((comment) => {
    const id = bookmarks.nextId()
    review.open.set(comment, id)
    return w('commentRangeStart', {id})
  })
}

/** Word shades the range of a comment by itself. */
function highlighted(node: Changed, context: Context): Context {
  return context.review.starts.has(node) ? context : formatted(context, {highlight: true})
}
