import type {SnekdownMessage} from '@snekdown/core'
import {basename, dirname, extname, join, resolve} from 'pathe'
import {openCache} from './cache/cache.ts'
import {compile} from './compile.ts'
import {formatOf, formats} from './formats/index.ts'
import type {Job} from './job.ts'
import type {BuildOptions} from './options.ts'
import {writeOutputs} from './write.ts'

export interface BuildResult {
  /** Whether there was no error; under `strict`, no warning either. */
  ok: boolean
  /** Absent if the build failed. */
  value: string | Uint8Array | undefined
  /** The absolute path that the result is meant for. */
  output: string
  messages: SnekdownMessage[]
  /** The absolute path of every file that was read. */
  dependencies: string[]
}

/** Make the result in memory. Nothing is written. */
export async function render(options: BuildOptions): Promise<BuildResult> {
  const [job, value] = await runJob(options)
  return resultOf(job, value)
}

/** Make the result and write it. After an error, the old output is untouched. */
export async function build(options: BuildOptions): Promise<BuildResult> {
  const [job, value] = await runJob(options)
  if (value !== undefined && isOk(job)) writeOutputs(job, value)
  return resultOf(job, value)
}

async function runJob(options: BuildOptions): Promise<[Job, BuildResult['value']]> {
  const format = formats[options.format ?? formatOf(options.output)]
  const cache = openCache(options.cache)
  const document = await compile(options)
  const input = document.entry.path ?? join(document.folder, 'output')
  const output =
    options.output === undefined
      ? join(dirname(input), basename(input, extname(input)) + format.extensions[0])
      : resolve(document.file.cwd, options.output)

  const job: Job = {document, options, cache, output, companions: new Map()}
  const hasError = document.file.messages.some(({fatal}) => fatal)
  const value = hasError ? undefined : await (await format.load())(job)
  cache.close()
  return [job, value]
}

function isOk({document, options}: Job): boolean {
  return !document.file.messages.some(({fatal}) => fatal || (options.strict && fatal === false))
}

function resultOf(job: Job, value: BuildResult['value']): BuildResult {
  const {file, loader} = job.document
  const ok = isOk(job)
  return {
    ok,
    value: ok ? value : undefined,
    output: job.output,
    messages: file.messages,
    dependencies: [...loader.dependencies]
  }
}
