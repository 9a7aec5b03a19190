// What figures and tables have in common.
import type {BlockContent, PhrasingContent} from 'mdast'
import {type Call, isStarred, type Piece, piecesOf} from './call.ts'
import {isLayout, isStyle} from './styles.ts'
import type {TexContext} from './text.ts'

export interface FloatContext extends TexContext {
  nodesOf: (pieces: Piece[]) => PhrasingContent[]
  /** As `nodesOf`, where blocks may stand. Text gets paragraphs. */
  blocksOf: (pieces: Piece[]) => BlockContent[]
}

/** Boxes, whose content is their body or else their last group. */
const boxes =
  /^(?:|center|minipage|centerline|hypertarget|makebox|resizebox|scalebox|adjustbox|fbox|frame|mbox|threeparttable|small|footnotesize|scriptsize)$/
export const deepest = 8

/** The pieces of some TeX, without boxes and without what only affects the layout. */
export function contentOf(tex: string | Piece[], depth = 0): Piece[] {
  return (typeof tex === 'string' ? piecesOf(tex) : tex).flatMap((piece): Piece | Piece[] => {
    if (piece.type !== 'call') return piece
    if (isLayout(piece) || (isStyle(piece) && piece.groups.length === 0)) return []
    if (!boxes.test(piece.name) || depth >= deepest) return piece
    return contentOf(piece.body ?? piece.groups.at(-1) ?? '', depth + 1)
  })
}

export const isCall = (piece: Piece, name: RegExp): piece is Call =>
  piece.type === 'call' && name.test(piece.name)
export const isHead = (piece: Piece): boolean =>
  isCall(piece, /^(?:caption(?:of)?|subcaption|label)$/) && !isStarred(piece)
export const isBlank = (piece: Piece): boolean =>
  piece.type === 'row' ||
  piece.type === 'par' ||
  (piece.type === 'text' && piece.value.trim() === '')
