import {createRequire} from 'node:module'
import {normalize} from 'node:path'
import type {} from '@snekdown/core'
import {logLine} from '@snekdown/core'
import type {VFile} from 'vfile'
import type {LoaderItem} from './bundler-rules.ts'

type Callback = (error?: Error | null, ...result: unknown[]) => void
type Loader = (...input: unknown[]) => void

/** What webpack, Rspack and Turbopack all give a loader. */
export interface LoaderContext<Options> {
  resourcePath: string
  rootContext: string
  getOptions(): Options
  async(): Callback
  cacheable(flag: boolean): void
  addDependency(path: string): void
  addMissingDependency(path: string): void
  addContextDependency(path: string): void
  emitWarning(warning: Error): void
}

type Outcome = Pick<VFile, 'data' | 'messages'>

/**
 * By path, what the latest compilation of a page has found. An MDX loader keeps the file to itself,
 * and Docusaurus compiles a page once for both the browser and the server.
 */
const outcomes = new Map<string, Outcome>()

/** A remark plugin for `runMdxLoader`. It goes first, since no plugin runs after an error. */
export function remarkNoteFile(): (tree: unknown, file: VFile) => void {
  return (_tree, {path, data, messages}) => void outcomes.set(normalize(path), {data, messages})
}

/** Run an MDX loader, then tell the bundler what the page has read, even if it has failed. */
export function runMdxLoader(
  bundler: LoaderContext<unknown>,
  {loader, options}: LoaderItem,
  input: unknown[],
  warn = (line: string): void => bundler.emitWarning(plain(line))
): void {
  const callback = bundler.async()

  const done: Callback = (error, ...result) => {
    const {data, messages = []} = outcomes.get(normalize(bundler.resourcePath)) ?? {}
    const {dependencies = [], missing = [], folders = []} = data?.snekdown ?? {}
    for (const one of dependencies) bundler.addDependency(normalize(one))
    for (const one of missing) bundler.addMissingDependency(normalize(one))
    for (const one of folders) bundler.addContextDependency(normalize(one))

    const ours = messages.filter(({source}) => source === 'snekdown')
    for (const message of ours) if (!message.fatal) warn(logLine(message))
    // A pipeline throws only the first error.
    const errors = ours.filter(({fatal}) => fatal)
    const isOurs = errors.some(({reason}) => error?.message.includes(reason))
    callback(isOurs ? plain(errors.map(logLine).join('\n')) : error, ...result)
  }
  const context = Object.create(bundler, {
    getOptions: {configurable: true, value: () => options},
    async: {configurable: true, value: () => done}
  })
  const loaded: Loader & {default?: Loader} = createRequire(import.meta.url)(loader)
  const run = loaded.default ?? loaded
  run.apply(context, input)
}

/** A mistake in a document needs no stack trace. */
function plain(message: string): Error {
  return Object.assign(new Error(message), {stack: ''})
}
