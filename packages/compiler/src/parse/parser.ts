import {
  coreRules,
  type Extension,
  type ParseRequest,
  type Parser,
  type Run,
  siteAt,
  wait
} from '@snekdown/core'
import type {Root} from 'mdast'
import type {Cache} from '../cache/cache.ts'
import type {Threads} from '../threads/threads.ts'
import {type PieceTask, pieceParser, type SyntaxOptions} from './piece.ts'
import {Piecewise} from './piecewise.ts'
import type {PieceSize} from './split.ts'

export interface ParserSetup {
  extensions: readonly Extension[]
  syntax: SyntaxOptions
  cache: Pick<Cache, 'get' | 'set' | 'trees'>
  threads: Threads
  pieceSize?: PieceSize | undefined
}

/** Shorter pieces are parsed faster than they are looked up. */
const minimumCachedLength = 256

/** Parses in pieces, which are cached by content and shared out among threads. */
export function piecewiseParser({
  extensions,
  syntax,
  cache,
  threads,
  pieceSize
}: ParserSetup): Parser {
  const parseHere = pieceParser(extensions, syntax)
  const syntaxKey = JSON.stringify(syntax)
  const keyOf = ({text, labels}: PieceTask): string[] => [syntaxKey, labels.join('\n'), text]

  async function parseAll(run: Run, requests: readonly ParseRequest[]): Promise<Root[]> {
    const texts = requests.map((request) => new Piecewise(request, pieceSize))

    for (let open = texts; open.length > 0; ) {
      const pending = open.map((text) => text.pending())
      open = open.filter((_, index) => pending[index]?.length)

      const missed = pending.flat().filter(([task, take]) => {
        const known =
          task.text.length < minimumCachedLength ? undefined : cache.get('piece', keyOf(task))
        if (known) take(known.toString())
        return !known
      })
      const tasks = missed.map(([task]) => task)
      const results = await threads.map({syntax, tasks}, parseHere)
      for (const [index, [task, take]] of missed.entries()) {
        const json = results[index] as string
        if (task.text.length >= minimumCachedLength) cache.set('piece', keyOf(task), json)
        take(json)
      }
    }

    return texts.map((text) => treeOrReport(run, text))
  }

  return (run, requests) => wait(parseAll(run, requests))
}

function treeOrReport(run: Run, text: Piecewise): Root {
  const refusal = text.refusal()
  if (!refusal) return text.tree()
  const {ruleId = coreRules['file-unreadable'].id, reason, line, column} = refusal
  run.report({id: ruleId, severity: 'error'}, reason, siteAt(text.request.source, line, column))
  return {type: 'root', children: []}
}
