import type {Job, Reusable} from '@snekdown/compiler'
import {cacheFolder, inReadingOrder, realLocation} from '@snekdown/compiler'
import {type Cache, openCache} from '@snekdown/compiler/cache'
import type {Run} from '@snekdown/core'
import {outputPlanOf, type SnekdownMessage} from '@snekdown/core'
import {
  hiddenCalls,
  hiddenMarkdown,
  keepChapter,
  narrowedLists,
  runWriter,
  type Writer,
  withoutPosition
} from '@snekdown/prepare'
import {withDialects} from '@snekdown/remark/toolkit'
import {Backups} from './backups.ts'
import {compileRun, type OutputHints} from './compile/run.ts'
import {depfileOf} from './depfile.ts'
import {chooseOutput, keepsText} from './destination.ts'
import {isStream} from './files.ts'
import {foreignFormatReason} from './foreign-formats.ts'
import {type Format, formats} from './formats.ts'
import type {BuildOptions} from './options.ts'
import {rules} from './rules.ts'
import {writeReusing} from './watch/page.ts'
import {writeOutputs} from './write.ts'

export interface BuildResult {
  /** Whether there was no error; under `strict`, no warning either. */
  ok: boolean
  /** Absent if the build failed. */
  value: string | Uint8Array | undefined
  /** The absolute path that the result is meant for. */
  output: string
  /** In reading order. */
  messages: SnekdownMessage[]
  /** The absolute path of every file that was read. */
  dependencies: string[]
}

/** A job that has been through its format. It has a value unless it failed. */
export interface Outcome {
  job: Job
  options: BuildOptions
  format: Format
  value: BuildResult['value']
  /** What the next build can use, if a page was made with a cache that keeps trees. */
  reusable?: Reusable
}

/** Make the result in memory. Nothing is written. */
export async function render(options: BuildOptions): Promise<BuildResult> {
  return resultOf(await runJob(options, {inMemory: true}))
}

/** Make the result and write it. After an error, the old output is untouched. */
export async function build(options: BuildOptions): Promise<BuildResult> {
  return resultOf(write(await runJob(options)))
}

interface JobOptions {
  inMemory?: boolean
  isCheck?: boolean
  /** Takes the place of the format's own. */
  chooseWriter?: ((run: Run) => Promise<Writer>) | undefined
  /** Takes the place of the one that the options name. */
  cache?: Cache | undefined
  /** From an earlier outcome with the same options and cache. */
  reusable?: Reusable | undefined
  /** Changes the resolved document before it is written. */
  amend?: (run: Run, cache: Cache, hints: OutputHints) => Promise<void>
}

export async function runJob(
  given: BuildOptions,
  {inMemory = false, isCheck, chooseWriter, cache: givenCache, reusable, amend}: JobOptions = {}
): Promise<Outcome> {
  const options = withDialects(given)
  const [target, planned] = chooseOutput(options)
  const isText = keepsText(options) && !amend
  const chosen = options.output !== undefined
  const cache = givenCache ?? openCache(options.cache)
  const backups = new Backups(cacheFolder(options.cache))
  options.onProgress?.('read')
  const hints: OutputHints = {
    plan: {
      planned,
      target,
      chosen,
      isDefault: !chosen && !options.only && !options.format && !inMemory && !chooseWriter,
      isOutputOf: (entry, path) => backups.isOutputOf(entry, realLocation(path)),
      isStandalone: !options.fragment
    },
    extensions: [
      'isWebPage' in formats[target] ? hiddenCalls : hiddenMarkdown,
      ...(options.only === undefined ? [] : [narrowedLists])
    ],
    isTextEnough: (early) => isText && chooseOutput(options, outputPlanOf(early))[0] === 'md'
  }
  const run = await compileRun(options, cache, hints, reusable)
  if (!hasErrors(run)) await amend?.(run, cache, hints)
  const plan = outputPlanOf(run)
  const [format, output] = chooseOutput(options, plan)
  const fragment = options.fragment || (format === 'html' && !options.format && plan.fragment)
  const foreign = (options.format ?? plan.format) ? undefined : foreignFormatReason(output)
  if (foreign)
    run.report(rules['output-format-unknown'], foreign, {source: {path: output, text: ''}})

  const alone = inMemory || isStream(output)
  const job: Job = {
    run,
    fragment,
    rehypePlugins: options.rehypePlugins,
    imagesAtOnce: options.jobs,
    cache,
    output,
    companions: new Map(),
    isSite: format === 'site',
    isCheck,
    alone
  }
  if (options.only !== undefined && !hasErrors(run)) job.excerpt = keepChapter(run, options.only)
  const hasError = hasErrors(run)
  if (!hasError) options.onProgress?.('render')
  const made = hasError ? {value: undefined} : await makeValue(job, format, isText, chooseWriter)
  cache.close()
  // Photographs also reach the output as copies of linked files and as typed `data:` URLs.
  made.value &&= withoutPosition(made.value)
  for (const [path, file] of job.companions) job.companions.set(path, withoutPosition(file))
  return {job, options, format, ...made}
}

const hasErrors = ({file}: Run): boolean => file.messages.some(({fatal}) => fatal)

async function makeValue(
  job: Job,
  format: Format,
  isText: boolean,
  chooseWriter: JobOptions['chooseWriter']
): Promise<Pick<Outcome, 'value' | 'reusable'>> {
  if (format === 'md' && isText) return {value: job.run.entry.text}
  const writer = await (chooseWriter ?? formats[format].load)(job.run)
  const make = () => runWriter(job, writer)
  const reuses = !chooseWriter && format === 'html' && job.cache.trees && !job.excerpt
  return reuses ? writeReusing(job.run, make) : {value: await make()}
}

export function write(outcome: Outcome): Outcome {
  const {job, options, value} = outcome
  const {depfile} = options
  if (value !== undefined && isOk(outcome)) {
    const extras = depfile === undefined ? [] : [depfileOf(job, depfile, options.output)]
    // Encoded once, since it is compared, written and hashed.
    const bytes = typeof value === 'string' ? Buffer.from(value) : value
    writeOutputs(job, bytes, extras, new Backups(cacheFolder(options.cache)))
  }
  return outcome
}

export function resultOf(outcome: Outcome): BuildResult {
  const {job, value} = outcome
  const {file, loader} = job.run
  const ok = isOk(outcome)
  return {
    ok,
    value: ok ? value : undefined,
    output: job.output,
    messages: inReadingOrder(file.messages),
    dependencies: [...loader.dependencies]
  }
}

function isOk({job: {run}, options}: Outcome): boolean {
  return !run.file.messages.some(({fatal}) => fatal || (options.strict && fatal === false))
}
