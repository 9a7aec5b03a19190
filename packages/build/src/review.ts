import {readFileSync, statSync} from 'node:fs'
import {cacheFolder, inReadingOrder, type StagedFile, systemReason} from '@snekdown/compiler'
import {
  type FileSystem,
  nodeFileSystem,
  Problem,
  Reporter,
  resolve,
  type SnekdownMessage
} from '@snekdown/core'
import type {Merged} from '@snekdown/roundtrip'
import {VFile} from 'vfile'
import {Backups} from './backups.ts'
import {runJob} from './build.ts'
import type {CompileOptions} from './compile/options.ts'
import {formats} from './formats.ts'
import {rules, unwritable} from './rules.ts'
import {stageOutput} from './write.ts'

export interface ReviewOptions
  extends Omit<CompileOptions, 'value' | 'files' | 'fileSystem' | 'execute'> {
  /** The path of the .docx that came back. */
  returned: string
  /** The one chapter that it holds, if it was built with `only`. */
  only?: string | undefined
  /** Make the changes, instead of marking them. Comments are marked either way. @default false */
  accept?: boolean | undefined
  /** Write nothing. @default false */
  dryRun?: boolean | undefined
}

export interface ReviewResult {
  /** Whether there was no error. After one, no file has changed. */
  ok: boolean
  /** The absolute paths of the files that were edited, or with `dryRun` would be. */
  edited: string[]
  /** The edits, as a unified diff. */
  patch: string
  /** How many changes and comments went into the source. */
  changes: number
  comments: number
  /** How many more it had already. */
  present: number
  /** In reading order. */
  messages: SnekdownMessage[]
}

const largestFile = 2 ** 29

/** Bring the tracked changes and comments of a Word file into the sources that it was made from. */
export async function review(given: ReviewOptions): Promise<ReviewResult> {
  const {returned, accept = false, dryRun, ...options} = given
  const {mergeReview, rules} = await import('@snekdown/roundtrip')
  const file = new VFile({cwd: resolve(options.cwd ?? process.cwd())})
  const reporter = new Reporter(file)
  const path = resolve(file.cwd, returned)
  let merged: Merged | undefined

  try {
    merged = await mergeReview({
      path,
      bytes: readReturned(path, (reason) => new Problem(rules['review-unreadable'], reason)),
      accept,
      reporter,
      async build(files, extension, onResolved) {
        const {job, value} = await runJob(
          {
            ...options,
            format: 'docx',
            fileSystem: diskWith(files),
            extensions: [...(options.extensions ?? []), extension],
            settings: {...options.settings, review: {show: 'final'}}
          },
          {
            inMemory: true,
            chooseWriter(run) {
              onResolved(run)
              return formats.docx.load()
            }
          }
        )
        const errors = job.run.file.messages.filter(({fatal}) => fatal)
        if (files.size === 0) file.messages.push(...errors)
        return errors.length === 0 && typeof value === 'object' ? value : undefined
      }
    })
  } catch (error) {
    if (!(error instanceof Problem)) throw error
    reporter.add(error.rule, error.message, {source: {path, text: ''}})
  }
  if (merged && !dryRun) writeAll(merged.files, new Backups(cacheFolder(options.cache)), reporter)

  const ok = !file.messages.some(({fatal}) => fatal)
  const {files = [], patch = '', changes = 0, comments = 0, present = 0} = (ok && merged) || {}
  const messages = inReadingOrder(file.messages)
  return {ok, edited: files.map(({path}) => path), patch, changes, comments, present, messages}
}

function readReturned(path: string, refusal: (reason: string) => Problem): Uint8Array {
  try {
    const stats = statSync(path)
    if (!stats.isFile()) throw new Error('it is not a file')
    if (stats.size > largestFile) throw new Error('it is larger than 512 MB')
    return readFileSync(path)
  } catch (error) {
    throw refusal(`Cannot read this file: ${systemReason(error)}`)
  }
}

function diskWith(files: ReadonlyMap<string, string>): FileSystem {
  const edited = new Map([...files].map(([path, text]) => [nodeFileSystem.realPath(path), text]))
  return {
    ...nodeFileSystem,
    read(path) {
      const text = edited.get(nodeFileSystem.realPath(path))
      return text === undefined ? nodeFileSystem.read(path) : Buffer.from(text)
    }
  }
}

/** All are ready on disk, and the old ones are copied, before the first replaces anything. */
function writeAll(files: Merged['files'], backups: Backups, reporter: Reporter): void {
  const staged: StagedFile[] = []
  let [current, committed] = ['', 0]
  try {
    for (const {path, before, after} of files) {
      current = path
      if (!readFileSync(path).equals(Buffer.from(before))) {
        throw unwritable('it was changed meanwhile. Run the command again')
      }
      staged.push(stageOutput(path, after))
    }
    const copies = files.map(({path, before}) => backups.keep(path, before))
    for (const [index, {path}] of files.entries()) {
      current = path
      staged[index]?.commit()
      committed++
    }
    for (const [index, {path}] of files.entries()) {
      const reason = `This file was edited. A copy of the old one is at \`${copies[index]}\``
      reporter.add(rules['output-replaced'], reason, {source: {path, text: ''}})
    }
  } catch (error) {
    for (const file of staged) file.discard()
    for (const {path, before} of files.slice(0, committed)) stageOutput(path, before).commit()
    const {rule, message} = error instanceof Problem ? error : unwritable(systemReason(error))
    reporter.add(rule, `${message}. No file was edited`, {source: {path: current, text: ''}})
  }
}
