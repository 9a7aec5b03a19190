// Most edits change only prose, and so no number, citation or macro. Such an edit costs the parse
// of its file: the result is that of the last run, with some blocks and places changed.
import {hasClockMoved, Run, runTask, type SnekdownMessage, type Source} from '@snekdown/core'
import {VFile} from 'vfile'
import {parsingOf} from '../parse/remembered.ts'
import {type BlockChange, blockChanges} from './blocks.ts'
import {proseEdits} from './compare.ts'
import {type MoveMessage, messageMover} from './messages.ts'
import {Spots} from './spots.ts'

export type {BlockChange}

/** How a new run would differ from an earlier one. */
export interface Revision {
  changes: BlockChange[]
  messages: SnekdownMessage[]
}

interface FileRevision {
  text: string
  changes: BlockChange[]
  move: MoveMessage
}

/** For this long, a run that may have used the network stands for a new one. */
const remoteMilliseconds = 60_000

/** Revises a finished run, whose cache must keep trees. Every revision starts from that run. */
export class Reviser {
  readonly #run: Run
  readonly #files = new Map<string, FileRevision>()
  readonly #madeAt = performance.now()
  #spots: Spots | undefined

  constructor(run: Run) {
    this.#run = run
  }

  /** `paths` are all that have changed since the run. Gives nothing if a new run is needed. */
  async revise(paths: Iterable<string>): Promise<Revision | undefined> {
    const run = this.#run
    const isOld = run.options.allowRemote && performance.now() - this.#madeAt > remoteMilliseconds
    if (isOld || hasClockMoved(run)) return undefined

    const changes: BlockChange[] = []
    let messages: SnekdownMessage[] = run.file.messages
    for (const path of paths) {
      const file = await this.#reviseFile(path)
      if (!file) return undefined
      changes.push(...file.changes)
      const moved = messages.flatMap((message) => file.move(message) ?? [])
      if (moved.length < messages.length) return undefined
      messages = moved
    }
    // A file that is saved unchanged asks for a new run, and two files can be in one block.
    const blocks = new Set(changes.map(({old}) => old))
    return blocks.size > 0 && blocks.size === changes.length ? {changes, messages} : undefined
  }

  async #reviseFile(path: string): Promise<FileRevision | undefined> {
    const run = this.#run
    const {files, again} = parsingOf(run)
    const old = files.get(path)
    if (!old || !again || run.loader.reused.has(path)) return undefined

    // What is wrong with the new text is for a real run to report.
    const trial = new Run(new VFile({cwd: run.file.cwd, path: run.file.path}), run.options, again)
    const source = trial.attempt({source: trial.entry}, () => trial.loader.readText(path))
    if (!source || trial.file.messages.length > 0) return undefined
    const {text} = source
    const known = this.#files.get(path)
    if (known?.text === text) return known

    const [tree] = await runTask(trial.parse([{source}]))
    const edits = tree && trial.file.messages.length === 0 && proseEdits(old, {text, tree})
    if (!edits) return undefined
    this.#spots ??= new Spots(run)
    const before: Source = {path, text: old.text}
    const changes = blockChanges(run, this.#spots, edits, {old: before, now: source})
    if (!changes) return undefined

    const move = messageMover(run.reporter.name(path), {old: old.text, now: text}, edits)
    this.#files.set(path, {text, changes, move})
    return this.#files.get(path)
  }
}
