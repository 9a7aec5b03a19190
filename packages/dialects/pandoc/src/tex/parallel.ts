// The package parallel sets two texts side by side, or on facing pages.
import type {Run} from '@snekdown/core'
import type {BlockContent} from 'mdast'
import {takesTex} from '../read/target.ts'
import {type Piece, piecesOf} from './call.ts'
import {type FloatContext, isCall} from './content.ts'

/** A row ends at `\ParallelPar`, or where a side comes again. Either side may be absent. */
export function parallelColumns(pieces: Piece[], {blocksOf, place}: FloatContext): BlockContent[] {
  const rows: Record<string, string>[] = []
  for (const piece of pieces) {
    if (!isCall(piece, /^Parallel(?:[LR]Text|Par)$/)) continue
    const row = rows.at(-1)
    const tex = piece.groups[0] ?? ''
    if (!row || piece.name in row || 'ParallelPar' in row) rows.push({[piece.name]: tex})
    else row[piece.name] = tex
  }
  const children = rows
    .flatMap(({ParallelLText = '', ParallelRText = ''}) => [ParallelLText, ParallelRText])
    .map((tex): BlockContent => ({type: 'snekGroup', children: blocksOf(piecesOf(tex))}))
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
