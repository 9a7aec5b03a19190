import type {Worker, WorkerOptions} from 'node:worker_threads'
import {type Limits, limitProblem} from '@snekdown/core'
import {startWorker} from '../start-worker.ts'
import {
  DiagramError,
  type DiagramKind,
  type FromWorker,
  type ReadFile,
  type ToWorker
} from './protocol.ts'

const workerOptions: WorkerOptions = {resourceLimits: {maxOldGenerationSizeMb: 512}}

/** Draws one diagram at a time, on a thread that can be stopped and has globals of its own. */
export class DrawingThread {
  readonly #limits: Limits
  #worker: Worker | undefined

  constructor(limits: Limits) {
    this.#limits = limits
  }

  async draw(kind: DiagramKind, text: string, read: ReadFile): Promise<string> {
    this.#worker ??= startWorker(import.meta.url, 'diagram-worker.js', workerOptions)
    const worker = this.#worker
    const send = (message: ToWorker): void => worker.postMessage(message)
    let timer: NodeJS.Timeout | undefined

    try {
      return await new Promise<string>((resolve, reject) => {
        const abandon = (error: unknown): void => {
          this.close()
          reject(error)
        }
        worker.on('error', (error) => abandon(new DiagramError(error.message)))
        worker.on('message', (message: FromWorker) => {
          if (message.type === 'drawn') resolve(message.svg)
          else if (message.type === 'failed') reject(new DiagramError(message.reason, message.line))
          else if (message.type === 'read') {
            const {url} = message
            read(url).then((bytes) => send({type: 'file', url, bytes}), abandon)
          } else {
            const overdue = limitProblem(this.#limits, 'diagramSeconds')
            const milliseconds = Math.min(this.#limits.diagramSeconds * 1000, 2 ** 31 - 1)
            timer = setTimeout(abandon, milliseconds, overdue)
          }
        })
        send({type: 'draw', kind, text})
      })
    } finally {
      clearTimeout(timer)
      worker.removeAllListeners('message').removeAllListeners('error')
      // An error between two diagrams belongs to no request, so it is ignored.
      worker.on('error', () => this.#worker === worker && this.close())
    }
  }

  close(): void {
    void this.#worker?.terminate()
    this.#worker = undefined
  }
}
