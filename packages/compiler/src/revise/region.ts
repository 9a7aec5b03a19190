import {defineState, type Run} from '@snekdown/core'
import {endOf, startOf} from '@snekdown/model'
import type {RootContent} from 'mdast'
import {givenOf, type ParsedFile} from '../settled/memory.ts'
import {clings, hasLooseEnd, hasWords, isAloof, openingOf} from '../settled/ordinary.ts'
import type {Difference} from './difference.ts'
import type {ShownFile} from './showings.ts'

/** From the index `start` on, the top-level blocks `old` have become those of `now`. */
export interface Region {
  start: number
  old: RootContent[]
  now: RootContent[]
}

/** With more blocks than this, a run that leaves out the settled blocks is as quick. */
const mostBlocks = 24

const looseFilesOf = defineState((run) =>
  [...givenOf(run).files.values()].filter(({tree}) => hasLooseEnd(tree.children))
)

/** The blocks that an edit has touched. */
export function regionOf(old: ParsedFile, now: ParsedFile, {before, after}: Difference): Region {
  const [oldBlocks, blocks] = [old.tree.children, now.tree.children]
  const growth = now.text.length - old.text.length
  const most = Math.min(oldBlocks.length, blocks.length)
  let [leading, trailing] = [0, 0]

  for (; leading < most; leading++) {
    const [was, is] = [oldBlocks[leading], blocks[leading]] as [RootContent, RootContent]
    if (endOf(was) > before || !isMoved(was, is, 0)) break
  }
  for (; leading + trailing < most; trailing++) {
    const [was, is] = [oldBlocks.at(-1 - trailing), blocks.at(-1 - trailing)]
    if (!was || !is || startOf(was) < old.text.length - after || !isMoved(was, is, growth)) break
  }
  return {
    start: leading,
    old: oldBlocks.slice(leading, oldBlocks.length - trailing),
    now: blocks.slice(leading, blocks.length - trailing)
  }
}

function isMoved(was: RootContent, is: RootContent, distance: number): boolean {
  return (
    was.type === is.type &&
    was.position?.start.column === is.position?.start.column &&
    startOf(was) + distance === startOf(is) &&
    endOf(was) + distance === endOf(is)
  )
}

/** Whether a region means nothing to the rest of its file, or to the other files of a run. */
export function standsApart(run: Run, file: ShownFile, {start, old, now}: Region): boolean {
  const blocks = file.tree.children
  const both = [...old, ...now]
  const shown = file.showings.slice(start, start + old.length)
  const [above, below] = [blocks[start - 1], blocks[start + old.length]]
  if (both.length > mostBlocks || !both.every(isAloof) || shown.includes(undefined)) return false
  if (clings(below) || (!isAloof(below) && looseFilesOf(run).length > 0)) return false

  // New words in a paragraph are safe anywhere, such as in a theorem.
  const isReworded = both.every((block) => block.type === 'paragraph' && hasWords(block))
  if (old.length === 1 && now.length === 1 && isReworded) return true

  const isAtTop = start > openingOf(blocks) && !shown.some((showing) => showing?.isInside)
  const hasPlace = old.length > 0 || file.showings[start - 1]?.hasEnd === true
  // A heading at the very end of a book is that of its list of works.
  const keepsEnd =
    (old.length > 0 && now.length > 0) ||
    isSeen(below) ||
    (isSeen(above) && above?.type !== 'heading')
  return isAtTop && hasPlace && keepsEnd && isAloof(above) && (!below || isAloof(below))
}

function isSeen(block: RootContent | undefined): boolean {
  return block !== undefined && !['definition', 'footnoteDefinition', 'html'].includes(block.type)
}
