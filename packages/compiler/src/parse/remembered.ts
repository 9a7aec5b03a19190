import type {ParseRequest, Parser} from '@snekdown/core'
import type {Root} from 'mdast'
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

  return function* (run, requests) {
    const slots = requests.map((request) => {
      const key = keyOf(request)
      const known = trees.get(key)
      return {key, request, tree: known?.text === request.source.text ? known.tree : undefined}
    })
    const missed = slots.filter(({tree}) => !tree)
    const earlier = run.file.messages.length
    const parsed = yield* parse(
      run,
      missed.map(({request}) => request)
    )
    // A source that was refused has to be refused again by the next build.
    const isClean = run.file.messages.length === earlier

    for (const [index, slot] of missed.entries()) {
      const tree = parsed[index] as Root
      slot.tree = tree
      if (isClean) trees.set(slot.key, {text: slot.request.source.text, tree})
    }
    return slots.map(({tree}) => tree as Root)
  }
}
