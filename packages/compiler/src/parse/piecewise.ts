import type {ParseRequest} from '@snekdown/core'
import type {Root} from 'mdast'
import {isValidCut, join} from './join.ts'
import {findLabels} from './labels.ts'
import {unpack} from './pack.ts'
import type {ParsedPiece, PieceTask, Refusal} from './piece.ts'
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
 * Cuts and definitions are guessed. Each round corrects the guesses by what the parser found, until
 * they agree.
 */
export function parseInPieces(
  {source: {text}, labels: imported = []}: ParseRequest,
  parse: (task: PieceTask) => ParsedPiece,
  size: PieceSize | undefined
): Root | Refusal {
  let parts = split(text, size).map(partOf)
  for (let round = 0; parseStale(); round++) parts = mergeBadCuts(text, parts, round < mergeRounds)

  const refusal = parts.find(({result}) => result?.refusal)?.result?.refusal
  return (
    refusal ??
    join(
      text,
      parts.flatMap(({piece, tree}) => (tree ? {piece, tree} : []))
    )
  )

  /** Parse the parts that are new, or were parsed with other labels. Tells whether there were any. */
  function parseStale(): boolean {
    const defined = new Set([...imported, ...parts.flatMap((part) => part.defined)])
    let found = false
    for (const part of parts) {
      const {piece} = part
      const own = new Set(part.defined)
      const labels = [...part.used].filter((label) => defined.has(label) && !own.has(label))
      // Passing a label that the piece defines itself does not change its tree.
      const given = part.labels.filter((label) => !own.has(label))
      if (part.result && labels.join('\n') === given.join('\n')) continue

      const {packed, ...result} = parse({text: piece.text, labels})
      if (result.refusal) result.refusal.line += piece.line
      Object.assign(part, {
        result,
        tree: packed && unpack(packed, piece),
        labels,
        defined: result.defined
      })
      found = true
    }
    return found
  }
}

/** Join the two parts around each bad cut, or without `inPairs` all parts from the first one on. */
function mergeBadCuts(text: string, parts: readonly Part[], inPairs: boolean): Part[] {
  const merged: Part[] = []
  for (const part of parts) {
    const last = merged.at(-1)
    const result = last?.result
    const tree = result?.isOpen ? undefined : last?.tree
    if (!last || !result || (tree && isValidCut(last.piece, tree, part.piece))) {
      merged.push(part)
      continue
    }
    const end = inPairs ? part.piece.offset + part.piece.text.length : text.length
    merged[merged.length - 1] = partOf({...last.piece, text: text.slice(last.piece.offset, end)})
    if (!inPairs) break
  }
  return merged
}

function partOf(piece: Piece): Part {
  return {piece, ...findLabels(piece.text), labels: []}
}
