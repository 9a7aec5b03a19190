// Most edits change only ordinary content, and so no number, citation or macro. Such an edit needs
// no run over the book: only the blocks that it has touched are resolved, by themselves.
import {hasClockMoved, Run, runTask, type SnekdownMessage} from '@snekdown/core'
import {VFile} from 'vfile'
import {setupOf} from '../compile.ts'
import type {ParserSetup} from '../parse/parser.ts'
import {rememberingParser} from '../parse/remembered.ts'
import {givenOf, type ParsedFile} from '../settled/memory.ts'
import {Threads} from '../threads/threads.ts'
import {type Revision, revisionFor} from './edit.ts'
import {type ShownFile, withShowings} from './showings.ts'

export type {Revision}

/** For this long, a run that may have used the network stands for a new one. */
const remoteMilliseconds = 60_000
/** Only a run lets the cache drop the pieces that revisions have left in it. */
const mostRevisions = 200

/** Revises a finished run, one edit after another. After it has refused an edit, make a new run. */
export class Reviser {
  readonly #run: Run
  readonly #madeAt = performance.now()
  /** The files that have been revised, as they are now. */
  readonly #files = new Map<string, ShownFile>()
  #messages: SnekdownMessage[]
  #count = 0

  constructor(run: Run) {
    this.#run = run
    this.#messages = [...run.file.messages]
  }

  /** `paths` are all that have changed since the last result. Nothing if a new run is needed. */
  async revise([path, another]: readonly string[]): Promise<Revision | undefined> {
    const run = this.#run
    if (!path || another || run.loader.reused.has(path) || this.#isSpent()) return undefined

    const [given, setup] = [givenOf(run).files.get(path), setupOf(run)]
    const now = given && setup && (await parseAgain(run, setup, path))
    if (!now) return undefined
    const old = this.#files.get(path) ?? withShowings(run, given)
    // A file that is saved unchanged asks for a new run.
    if (old.text === now.text) return undefined

    const revision = await revisionFor(run, setup.extensions, {path, old, now}, this.#messages)
    if (!revision) return undefined
    this.#files.set(path, revision.file)
    this.#messages = revision.messages
    this.#count++
    return revision
  }

  #isSpent(): boolean {
    const run = this.#run
    const isOld = run.options.allowRemote && performance.now() - this.#madeAt > remoteMilliseconds
    return isOld || hasClockMoved(run) || this.#count >= mostRevisions
  }
}

/** What is wrong with the new text is for a real run to report, which finds the tree in the cache. */
async function parseAgain(
  {file, options}: Run,
  setup: ParserSetup,
  path: string
): Promise<ParsedFile | undefined> {
  const {trees} = setup.cache
  if (!trees) return undefined
  const parser = rememberingParser({...setup, threads: new Threads(1)}, trees)
  const trial = new Run(new VFile({cwd: file.cwd, path: file.path}), options, parser)
  const source = trial.attempt({source: trial.entry}, () => trial.loader.readText(path))
  if (!source) return undefined
  const [tree] = await runTask(trial.parse([{source}]))
  return tree && trial.file.messages.length === 0 ? {text: source.text, tree} : undefined
}
