import type {ParseRequest, Parser} from '@snekdown/core'
import type {KeptTrees} from '../cache/cache.ts'
import {type ParserSetup, piecewiseParser} from './parser.ts'

/** A parser for one build. It keeps its trees for later builds, so they must not be changed. */
export function rememberingParser(setup: ParserSetup, trees: KeptTrees): Parser {
  const parse = piecewiseParser(setup)
  const syntaxKey = JSON.stringify(setup.syntax)
  /** A file may be parsed more than once in a build: in parts, or with other files' labels. */
  const counts = new Map<string | undefined, number>()

  function keyOf({source: {path}, labels = []}: ParseRequest): string {
    const count = counts.get(path) ?? 0
    counts.set(path, count + 1)
    return [syntaxKey, path, count, ...labels].join('\n')
  }

  return (run, request) => {
    const {text} = request.source
    const key = keyOf(request)
    const known = trees.get(key)
    if (known?.text === text) return known.tree

    const earlier = run.file.messages.length
    const tree = parse(run, request)
    // A source that was refused has to be refused again by the next build.
    if (run.file.messages.length === earlier) trees.set(key, {text, tree})
    return tree
  }
}
