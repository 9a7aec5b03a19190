import {coreRules, type Extension, type Parser, siteAt} from '@snekdown/core'
import type {Cache} from '../cache/cache.ts'
import {type ParsedPiece, type PieceTask, pieceParser, type SyntaxOptions} from './piece.ts'
import {parseInPieces} from './piecewise.ts'
import type {PieceSize} from './split.ts'

export interface ParserSetup {
  extensions: readonly Extension[]
  syntax: SyntaxOptions
  cache: Pick<Cache, 'get' | 'set' | 'trees'>
  pieceSize?: PieceSize | undefined
}

/** Shorter pieces are parsed faster than they are looked up. */
const minimumCachedLength = 256

/** Parses in pieces, which are cached by content. */
export function piecewiseParser({extensions, syntax, cache, pieceSize}: ParserSetup): Parser {
  const parsePiece = pieceParser(extensions, syntax)
  const syntaxKey = JSON.stringify(syntax)

  function parseCached(task: PieceTask): ParsedPiece {
    if (task.text.length < minimumCachedLength) return parsePiece(task)
    const key = [syntaxKey, task.labels.join('\n'), task.text]
    const known = cache.get('piece', key)
    if (known) return JSON.parse(known.toString())
    const parsed = parsePiece(task)
    cache.set('piece', key, JSON.stringify(parsed))
    return parsed
  }

  return (run, request) => {
    const result = parseInPieces(request, parseCached, pieceSize)
    if ('type' in result) return result
    const {ruleId = coreRules['file-unreadable'].id, reason, line, column} = result
    run.report({id: ruleId, severity: 'error'}, reason, siteAt(request.source, line, column))
    return {type: 'root', children: []}
  }
}
