import type {ParseRequest} from '@snekdown/core'
import type {Root} from 'mdast'
import {isValidCut, join} from './join.ts'
import {findLabels} from './labels.ts'
import {unpack} from './pack.ts'
import type {ParsedPiece, PieceTask} from './piece.ts'
import {type Piece, type PieceSize, split} from './split.ts'

interface Part {
  piece: Piece
  used: Set<string>
  defined: string[]
  /** The labels that `result` was parsed with. */
  labels: string[]
  result?: ParsedPiece | undefined
  tree?: Root | undefined
}

/** How often to retry by merging the two pieces around a bad cut, before parsing the rest at once. */
const mergeRounds = 3

/**
 * One text on its way through the parser. Cuts and definitions are guessed; each round corrects
 * the guesses by what the parser found, until they agree.
 */
export class Piecewise {
  readonly request: ParseRequest
  #parts: Part[]
  #round = 0

  constructor(request: ParseRequest, size: PieceSize | undefined) {
    this.request = request
    this.#parts = split(request.source.text, size).map(partOf)
  }

  /** What is left to parse, each with the function that takes its result. */
  pending(): [PieceTask, (json: string) => void][] {
    if (this.#round++ > 0) this.#mergeBadCuts()
    const defined = new Set([
      ...(this.request.labels ?? []),
      ...this.#parts.flatMap((part) => part.defined)
    ])

    return this.#parts.flatMap((part) => {
      const {piece} = part
      const own = new Set(part.result?.defined ?? part.defined)
      const labels = [...part.used].filter((label) => defined.has(label) && !own.has(label))
      // Passing a label that the piece defines itself does not change its tree.
      const given = part.labels.filter((label) => !own.has(label))
      if (part.result && labels.join('\n') === given.join('\n')) return []

      const take = (json: string): void => {
        const {packed, ...result}: ParsedPiece = JSON.parse(json)
        const tree = packed && unpack(packed, piece)
        if (result.refusal) result.refusal.line += piece.line
        Object.assign(part, {result, tree, labels, defined: result.defined})
      }
      return [[{text: piece.text, labels}, take]]
    })
  }

  refusal(): ParsedPiece['refusal'] {
    return this.#parts.find(({result}) => result?.refusal)?.result?.refusal
  }

  tree(): Root {
    const parts = this.#parts.flatMap(({piece, tree}) => (tree ? {piece, tree} : []))
    return join(this.request.source.text, parts)
  }

  #mergeBadCuts(): void {
    const merged: Part[] = []
    for (const part of this.#parts) {
      const last = merged.at(-1)
      const result = last?.result
      const tree = result?.isOpen ? undefined : last?.tree
      if (!last || !result || (tree && isValidCut(last.piece, tree, part.piece))) {
        merged.push(part)
      } else if (this.#round <= mergeRounds + 1) {
        merged[merged.length - 1] = partOf({...last.piece, text: last.piece.text + part.piece.text})
      } else {
        const rest = this.request.source.text.slice(last.piece.offset)
        merged[merged.length - 1] = partOf({...last.piece, text: rest})
        break
      }
    }
    this.#parts = merged
  }
}

function partOf(piece: Piece): Part {
  return {piece, ...findLabels(piece.text), labels: []}
}
