import {defineState, type ParseRequest, type Parser} from '@snekdown/core'
import {clone} from '@snekdown/model'
import type {Root} from 'mdast'
import type {KeptTrees} from '../cache/cache.ts'
import {Threads} from '../threads/threads.ts'
import {type ParserSetup, piecewiseParser} from './parser.ts'
import {syntaxOptions} from './syntax-options.ts'

/** A file as the parser gave it. The resolved tree shares its positions. */
export interface ParsedFile {
  text: string
  tree: Root
}

interface Parsing {
  files: Map<string, ParsedFile>
  /** Parses an edited file in the same way, and adds nothing to the cache. */
  again?: Parser
}

/** Empty unless the run's cache keeps trees. */
export const parsingOf = defineState((): Parsing => ({files: new Map()}))

/** A parser for one build, which gives a copy of an earlier build's tree for an unchanged source. */
export function rememberingParser(setup: ParserSetup, trees: KeptTrees): Parser {
  const parse = piecewiseParser(setup)
  const again = piecewiseParser({
    ...setup,
    cache: {get: (kind, key) => setup.cache.get(kind, key), set: () => undefined},
    threads: new Threads(1)
  })
  const syntaxKey = JSON.stringify(syntaxOptions(setup.options))
  /** A file may be parsed more than once in a build: in parts, or with other files' labels. */
  const turns = new Map<string | undefined, number>()

  function keyOf({source: {path}, labels = []}: ParseRequest): string {
    const turn = turns.get(path) ?? 0
    turns.set(path, turn + 1)
    return [syntaxKey, path, turn, ...labels].join('\n')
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
    const {files} = Object.assign(parsingOf(run), {again})
    for (const {request, tree} of isClean ? slots : []) {
      const {path, text, trace} = request.source
      if (tree && path && !trace && !files.has(path)) files.set(path, {text, tree})
    }
    return slots.map(({tree}) => clone(tree as Root))
  }
}
