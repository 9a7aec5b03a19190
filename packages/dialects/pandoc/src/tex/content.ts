// What figures and tables have in common.
import type {PhrasingContent} from 'mdast'
import {type Call, type Piece, piecesOf} from './call.ts'
import type {TexContext} from './text.ts'

export interface FloatContext extends TexContext {
  nodesOf: (pieces: Piece[]) => PhrasingContent[]
}

/** Boxes, whose content is their body or else their last group. */
const boxes = /^(?:|center|minipage|centerline|hypertarget|makebox|resizebox|scalebox|fbox)$/
const layout =
  /^(?:centering|[hv](?:space|fill)|q?quad|(?:small|med|big)skip|small|(?:footnote|script|normal)size|noindent|setlength|renewcommand|captionsetup|(?:top|mid|bottom|cmid)rule|[hc]line|addlinespace|noalign|strut|ragged(?:right|left)|end(?:firsthead|head|foot|lastfoot))$/
export const deepest = 8

/** The pieces of some TeX, without boxes and without what only affects the layout. */
export function contentOf(tex: string | Piece[], depth = 0): Piece[] {
  return (typeof tex === 'string' ? piecesOf(tex) : tex).flatMap((piece): Piece | Piece[] => {
    if (piece.type !== 'call') return piece
    if (layout.test(piece.name) && !piece.name.startsWith('end')) return []
    if (!boxes.test(piece.name) || depth >= deepest) return piece
    return contentOf(piece.body ?? piece.groups.at(-1) ?? '', depth + 1)
  })
}

export const isCall = (piece: Piece, name: RegExp): piece is Call =>
  piece.type === 'call' && name.test(piece.name)
export const isHead = (piece: Piece): boolean => isCall(piece, /^(?:caption|label)$/)
export const isBlank = (piece: Piece): boolean =>
  piece.type === 'row' || (piece.type === 'text' && piece.value.trim() === '')
