import {type SnekdownMessage, targetOf} from '@snekdown/core'
import {openCache} from './cache/cache.ts'
import {compile} from './compile.ts'
import {destinationOf} from './destination.ts'
import {formats} from './formats/index.ts'
import type {Job} from './job.ts'
import type {BuildOptions} from './options.ts'
import {depfileOf} from './output/depfile.ts'
import {inReadingOrder} from './reading-order.ts'
import {isStream, writeOutputs} from './write.ts'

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
  value: BuildResult['value']
}

/** Make the result in memory. Nothing is written. */
export async function render(options: BuildOptions): Promise<BuildResult> {
  return resultOf(await runJob(options, {inMemory: true}))
}

/** Make the result and write it. After an error, the old output is untouched. */
export async function build(options: BuildOptions): Promise<BuildResult> {
  return resultOf(write(await runJob(options)))
}

export async function runJob(options: BuildOptions, {inMemory = false} = {}): Promise<Outcome> {
  const cache = openCache(options.cache)
  options.onProgress?.('read')
  const document = await compile(options, cache)
  const target = targetOf(document)
  const [format, output] = destinationOf(options, target)
  const fragment = options.fragment || (format === 'html' && !options.format && target.fragment)

  const alone = inMemory || isStream(output)
  const job: Job = {
    document,
    options: {...options, fragment},
    cache,
    output,
    companions: new Map(),
    alone
  }
  const hasError = document.file.messages.some(({fatal}) => fatal)
  if (!hasError) options.onProgress?.('render')
  const value = hasError ? undefined : await (await formats[format].load())(job)
  cache.close()
  return {job, value}
}

export function write(outcome: Outcome): Outcome {
  const {job, value} = outcome
  const {depfile} = job.options
  if (value !== undefined && isOk(job)) {
    writeOutputs(job, value, depfile === undefined ? [] : [depfileOf(job, depfile)])
  }
  return outcome
}

export function resultOf({job, value}: Outcome): BuildResult {
  const {file, loader} = job.document
  const ok = isOk(job)
  return {
    ok,
    value: ok ? value : undefined,
    output: job.output,
    messages: inReadingOrder(file.messages),
    dependencies: [...loader.dependencies]
  }
}

function isOk({document, options}: Job): boolean {
  return !document.file.messages.some(({fatal}) => fatal || (options.strict && fatal === false))
}
