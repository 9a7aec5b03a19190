// The changes and comments of a review, as Word's own.
import {eachNode, isParent} from '@snekdown/model'
import type {SnekChange, SnekChangedBlocks, SnekComment} from '@snekdown/review'
import type {Nodes, Root} from 'mdast'
import type {Element} from 'xast'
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
import {styles} from '../parts/style-list.ts'
import {w, type Xml} from '../xml.ts'

type Changed = SnekChange | SnekChangedBlocks

/** What Word itself calls a reviewer whose name it has removed. */
const unnamed = 'Author'

export class Review {
  hasChanges = false
  /** The `w:comment` elements. */
  readonly written: Element[] = []
  /** By changed node: the comments whose range starts with it. Any other in a range has none. */
  readonly starts = new Map<Changed, SnekComment[]>()
  /** The ids of the comments whose range has started. */
  readonly open = new Map<SnekComment, number>()

  constructor(tree: Root) {
    eachNode(tree, ({type}) => {
      this.hasChanges ||= type === 'snekChange' || type === 'snekChangedBlocks'
    })
    if (this.hasChanges) this.#findRanges(tree)
  }

  /** A comment is about the change or the marked text directly before it. */
  #findRanges(tree: Root): void {
    let range: Changed[] = []
    let isEnded = false
    const visit = (node: Nodes): void => {
      if (node.type === 'snekComment') {
        for (const part of range) this.starts.set(part, this.starts.get(part) ?? [])
        if (range[0]) this.starts.get(range[0])?.push(node)
        isEnded = true
      } else if (node.type === 'snekChange' || node.type === 'snekChangedBlocks') {
        const isMarked = node.change === 'marked'
        if (isEnded || isMarked !== (range[0]?.change === 'marked')) range = []
        range.push(node)
        isEnded = false
      } else if (!isParent(node)) range = []
      else {
        for (const child of node.children) visit(child)
        const last = range.at(-1)
        const goesOn =
          last?.change === 'marked' || (last?.type === 'snekChange' && last.endsParagraph)
        if (node.type === 'paragraph' && !goesOn) range = []
      }
    }
    visit(tree)
  }
}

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
