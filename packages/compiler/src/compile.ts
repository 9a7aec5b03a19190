import {
  allowsReuse,
  type Extension,
  type OutputPlan,
  outputPlanOf,
  type Parser,
  Run,
  type RunOptions,
  runTask,
  type Task,
  transform
} from '@snekdown/core'
import {clone} from '@snekdown/model'
import {VFile} from 'vfile'
import type {Cache} from './cache/cache.ts'
import {cachedFetch} from './cache/remote.ts'
import type {EntryOptions} from './options.ts'
import {type ParserSetup, piecewiseParser} from './parse/parser.ts'
import type {SyntaxOptions} from './parse/piece.ts'
import {rememberingParser} from './parse/remembered.ts'
import {copySkipping, verifySkipped} from './reuse/skip.ts'
import {type Reusable, reuseOf} from './reuse/state.ts'

export interface CompilerSetup {
  /** In their order, and with all that they require. */
  extensions: readonly Extension[]
  syntax: SyntaxOptions
  cache: Cache
  /** For syntax that cannot be parsed in pieces. Such a run reuses nothing. */
  parser?: Parser | undefined
  plan?: OutputPlan | undefined
  /** From an earlier run with the same cache. The tree gets stand-ins for these blocks. */
  reusable?: Reusable | undefined
}

/** Read, parse and resolve the entry. Whatever is wrong is in the file's messages. */
export async function resolveEntry(
  options: EntryOptions & RunOptions,
  setup: CompilerSetup
): Promise<Run> {
  const {extensions, cache, reusable} = setup
  const {cwd = process.cwd(), input} = options
  const file = new VFile(input === undefined ? {cwd} : {cwd, path: input})
  const parser = setup.parser ?? reusingParser(setup, reusable)
  const run = new Run(file, {...options, fetch: cachedFetch(cache, options.fetch)}, parser)
  run.cache = {
    get: (kind, key) => cache.get(kind, key)?.toString(),
    getJson: (kind, key) => cache.getJson(kind, key),
    set: (kind, key, text) => cache.set(kind, key, text)
  }
  Object.assign(outputPlanOf(run), setup.plan)
  reuseOf(run).declared = extensions.flatMap(({reuse}) => reuse ?? [])
  reuseOf(run).syntax = setup.syntax

  await runTask(compileEntry(run, extensions, options.value))
  const isRight = !reusable || verifySkipped(run, reusable)
  return isRight ? run : resolveEntry(options, {...setup, reusable: undefined})
}

/** Where the cache keeps trees, a run works on copies of them. */
function reusingParser(setup: ParserSetup, reusable: Reusable | undefined): Parser {
  if (!setup.cache.trees) return piecewiseParser(setup)
  const parse = rememberingParser(setup, setup.cache.trees)
  const skips = setup.extensions.every(allowsReuse)

  return (run, request) => {
    const tree = parse(run, request)
    return skips ? copySkipping(run, request.source, tree, reusable) : clone(tree)
  }
}

function* compileEntry(
  run: Run,
  extensions: readonly Extension[],
  value: EntryOptions['value']
): Task {
  const {loader} = run
  const {path} = run.entry
  const entry = run.attempt({source: run.entry}, () => {
    if (typeof value === 'string') return {path, text: value.replace(/^\uFEFF/, '')}
    if (value) return loader.decode(value, path)
    if (path === undefined) throw new TypeError('Expected the option `input` or `value`')
    return loader.readText(path)
  })
  if (!entry) return

  run.entry = entry
  // A notebook is JSON. It is parsed once an extension has made Markdown of it.
  if (!/\.ipynb$/i.test(path ?? '')) run.tree = run.parse(entry)
  yield* transform(run, extensions)
}
