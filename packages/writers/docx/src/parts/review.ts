import {isParent} from '@snekdown/model'
import type {SnekChange, SnekChangedBlocks, SnekComment} from '@snekdown/review'
import {hasChanges} from '@snekdown/review/toolkit'
import type {Nodes, Root} from 'mdast'
import type {Element} from 'xast'

export type Changed = SnekChange | SnekChangedBlocks

export class Review {
  readonly hasChanges: boolean
  /** The `w:comment` elements. */
  readonly written: Element[] = []
  /** By changed node: the comments whose range starts with it. Any other in a range has none. */
  readonly starts = new Map<Changed, SnekComment[]>()
  /** The ids of the comments whose range has started. */
  readonly open = new Map<SnekComment, number>()

  constructor(tree: Root) {
    this.hasChanges = hasChanges(tree)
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
