// The package parallel sets two texts side by side, or on facing pages.
import type {Run} from '@snekdown/core'
import type {BlockContent} from 'mdast'
import {takesTex} from '../read/target.ts'
import {type Piece, piecesOf} from './call.ts'
import {type FloatContext, isCall} from './content.ts'

/** Each pair of texts is a row. */
export function parallelColumns(pieces: Piece[], {blocksOf, place}: FloatContext): BlockContent[] {
  const children = pieces
    .filter((piece) => isCall(piece, /^Parallel[LR]Text$/))
    .map(
      ({groups}): BlockContent => ({
        type: 'snekGroup',
        children: blocksOf(piecesOf(groups[0] ?? ''))
      })
    )
  return [{type: 'snekGroup', layout: [[1, 1]], children, position: place.position}]
}

const seam =
  /^(?:\s|\}|\\begin\{Parallel\}(?:\[\w\])?\{[^{}]*\}\{[^{}]*\}|\\Parallel(?:[LR]Text\{|Par)|\\end\{Parallel\})+$/

/**
 * To keep Markdown in the texts, authors put the TeX between them into raw blocks. Such texts may
 * have sections, so they follow each other, and facing pages become pages of their own.
 */
export function openParallels(run: Run): void {
  if (takesTex(run)) return
  let isFacing = false
  for (const node of run.tree.children) {
    if (node.type !== 'code' || !/^\{=(?:la)?tex\}$/.test(node.lang ?? '')) continue
    if (!node.value.includes('Parallel') || !seam.test(node.value)) continue
    if (node.value.includes('\\begin')) isFacing = node.value.includes('[p]')
    node.value = isFacing ? '\\clearpage' : ''
  }
}
