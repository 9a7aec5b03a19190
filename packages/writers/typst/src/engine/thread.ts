import {once} from 'node:events'
import type {Worker} from 'node:worker_threads'
import {Problem, reasonOf} from '@snekdown/core'
import {startWorker} from '@snekdown/prepare'
import {rules} from '../rules.ts'
import type {Answer, Engine, Request} from './protocol.ts'

/** After this long without a build, the compiler's memory is given back. */
const idleMs = 30 * 60 * 1000

interface Thread {
  worker: Worker
  /** It may fail before anyone asks. */
  failure?: Error
}

// One compiler serves the whole process, since Typst's own memory of results is global too.
let thread: Thread | undefined
let queue: Promise<unknown> = Promise.resolve()
let idle: NodeJS.Timeout | undefined

/** The compiler that comes with Snekdown. It starts now, while the caller writes the source. */
export function builtInEngine(): Engine {
  thread ??= start()
  return (request) => {
    const answer = queue.then(() => ask(request))
    queue = answer.catch(() => undefined)
    return answer
  }
}

async function ask(request: Request): Promise<Answer> {
  thread ??= start()
  const {worker, failure} = thread
  clearTimeout(idle)
  try {
    if (failure) throw failure
    worker.ref()
    worker.postMessage(request)
    const [answer] = await once(worker, 'message')
    return answer
  } catch (error) {
    stop()
    const reason = `The built-in Typst failed: ${reasonOf(error).split('\n')[0]}. Install the \`typst\` program, and set \`SNEKDOWN_TYPST\` to it`
    throw new Problem(rules['typst-failed'], reason)
  } finally {
    worker.unref()
    idle = setTimeout(stop, idleMs).unref()
  }
}

function start(): Thread {
  const started: Thread = {worker: startWorker(import.meta.url, 'typst-worker.js')}
  started.worker.on('error', (error: Error) => {
    started.failure = error
  })
  started.worker.unref()
  return started
}

function stop(): void {
  void thread?.worker.terminate()
  thread = undefined
}
