import {existsSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import type {Worker} from 'node:worker_threads'
import type {PieceTask} from '../parse/piece.ts'
import {type Answer, type Assignment, type Batch, drain} from './batch.ts'

/** The bundler's name for the workers' script, which lies beside the running file. */
declare const SNEKDOWN_WORKER: string | undefined

/** A worker has to load and warm up, which pays only for this many characters. */
const charactersPerWorker = 150_000

/** The threads of one build. None starts until there is enough to do. */
export class Threads {
  readonly #jobs: number | undefined
  readonly #workers: Worker[] = []
  #stopWaiting: (() => void) | undefined

  constructor(jobs: number | undefined) {
    this.#jobs = jobs
  }

  /** The result of each task. This thread works too, with `perform`. */
  async map(batch: Batch, perform: (task: PieceTask) => string): Promise<string[]> {
    const {tasks} = batch
    await this.#startWorkers(tasks)
    if (this.#workers.length === 0) return tasks.map(perform)

    const results = new Array<string | undefined>(tasks.length).fill(undefined)
    const assignment: Assignment = {...batch, next: new Int32Array(new SharedArrayBuffer(4))}
    await new Promise<void>((resolve) => {
      let missing = tasks.length
      this.#stopWaiting = resolve
      const deliver = ([index, result]: Answer): void => {
        results[index] = result
        if (--missing === 0) resolve()
      }
      for (const worker of this.#workers) {
        worker.removeAllListeners('message').on('message', deliver)
        worker.postMessage(assignment)
      }
      drain(assignment, perform, deliver)
      if (missing === 0) resolve()
    })

    // Redo the tasks of a crashed worker on this thread, so that its error is reported.
    return tasks.map((task, index) => results[index] ?? perform(task))
  }

  close(): void {
    for (const worker of this.#workers.splice(0)) void worker.terminate()
    this.#stopWaiting?.()
  }

  async #startWorkers(tasks: readonly PieceTask[]): Promise<void> {
    const characters = tasks.reduce((sum, {text}) => sum + text.length, 0)
    const useful = Math.min(tasks.length - 1, Math.floor(characters / charactersPerWorker))
    if (useful <= this.#workers.length || typeof SNEKDOWN_WORKER !== 'string') return

    const script = new URL(SNEKDOWN_WORKER, import.meta.url)
    const wanted = Math.min(useful, (this.#jobs ?? availableParallelism()) - 1)
    // A host's bundler may have left the script behind.
    if (wanted <= this.#workers.length || !existsSync(script)) return

    const {Worker} = await import('node:worker_threads')
    while (this.#workers.length < wanted) {
      const worker = new Worker(script, {argv: [], execArgv: []})
      worker.on('error', () => this.close())
      this.#workers.push(worker)
    }
  }
}
