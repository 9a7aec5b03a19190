import {
  type Extension,
  type OutputPlan,
  outputPlanOf,
  Run,
  runTask,
  settingFiles,
  type Task,
  transform,
  withRequired
} from '@snekdown/core'
import {
  chooseExtensions,
  foreignDialects,
  importDialects,
  needsDialectLibrary,
  otherTools
} from '@snekdown/remark/toolkit'
import {VFile} from 'vfile'
import type {Cache} from './cache/cache.ts'
import {cachedFetch} from './cache/remote.ts'
import {deadLinks} from './dead-links.ts'
import type {CompileOptions} from './options.ts'
import {dialectParser} from './parse/dialect.ts'
import {piecewiseParser} from './parse/parser.ts'
import {rememberingParser} from './parse/remembered.ts'
import {wholeParser} from './parse/whole.ts'
import {pastedSpaceHint} from './pasted-spaces.ts'
import {extensionOfPlugins} from './plugins.ts'
import {leavingOut} from './settled/leave-out.ts'
import type {Settled} from './settled/memory.ts'
import {sightings} from './settled/sightings.ts'
import {staysSettled} from './settled/verify.ts'
import {Threads} from './threads/threads.ts'

/** What a build that writes a file tells the dialects, whose configuration can name an output. */
export interface OutputHints {
  plan?: OutputPlan
  /** Whether only the text that the dialects make is wanted, and no tree. */
  isTextEnough?: (run: Run) => boolean
  /** Whether the caller runs `markOrigins` itself, for a writer that needs them. */
  defersOrigins?: boolean
  /** What the format needs done while resolving. In each phase, their steps come first. */
  extensions?: readonly Extension[]
}

/**
 * Read, parse and resolve the entry. Whatever is wrong is in the file's messages. The tree has
 * stand-ins for the blocks that an earlier run has `settled`, as long as they stay so.
 */
export async function compileRun(
  options: CompileOptions,
  cache: Cache,
  hints: OutputHints = {},
  settled?: Settled
): Promise<Run> {
  const run = await compileOnce(options, cache, hints, settled)
  return !settled || staysSettled(run, settled) ? run : compileOnce(options, cache, hints)
}

async function compileOnce(
  options: CompileOptions,
  cache: Cache,
  hints: OutputHints,
  settled?: Settled
): Promise<Run> {
  const {cwd = process.cwd(), input, remarkPlugins = []} = options
  const dialects = needsDialectLibrary(options) ? await importDialects() : undefined
  const plugins = remarkPlugins.length > 0 ? [await extensionOfPlugins(remarkPlugins)] : []
  // The plugins' syntax comes first, as a host's does.
  const extensions = withRequired([
    settingFiles,
    ...(hints.extensions ?? []),
    ...plugins,
    ...chooseExtensions(options, dialects),
    otherTools(options),
    pastedSpaceHint,
    deadLinks,
    ...(cache.trees ? [sightings] : [])
  ])
  const file = new VFile(input === undefined ? {cwd} : {cwd, path: input})
  const threads = new Threads(options.jobs)
  // Pieces are cut, cached and sent to threads by what is known of our own syntax.
  const hasForeignSyntax = withRequired([...plugins, ...(options.extensions ?? [])]).some(
    ({syntax, fromMarkdown = []}) => syntax || [fromMarkdown].flat().length > 0
  )
  const setup = {extensions, options, cache, threads}
  const parser =
    foreignDialects(options).size > 0
      ? dialectParser(extensions, options, hints.isTextEnough ?? (() => false))
      : hasForeignSyntax
        ? wholeParser(extensions, options)
        : cache.trees
          ? leavingOut(settled, rememberingParser(setup, cache.trees))
          : piecewiseParser(setup)
  const run = new Run(file, {...options, fetch: cachedFetch(cache, options.fetch)}, parser)
  run.cache = {
    get: (kind, key) => cache.get(kind, key)?.toString(),
    getJson: (kind, key) => cache.getJson(kind, key),
    set: (kind, key, text) => cache.set(kind, key, text)
  }
  const hasOthersCode = plugins.length > 0 || Boolean(options.extensions?.length)
  run.marksOrigins = !hints.defersOrigins || hasOthersCode || options.safe === true
  Object.assign(outputPlanOf(run), hints.plan)

  try {
    await runTask(compileEntry(run, extensions, options.value))
  } finally {
    threads.close()
  }
  return run
}

function* compileEntry(
  run: Run,
  extensions: readonly Extension[],
  value: CompileOptions['value']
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
  const [tree] = yield* run.parse([{source: entry}])
  if (tree) run.tree = tree
  yield* transform(run, extensions)
}
