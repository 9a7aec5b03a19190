// If no font has a character of an SVG's text, Typst may search for one without end. That depends
// on the machine's fonts, and a thread cannot be stopped in native code, so a process tries first.
import type {ChildProcess} from 'node:child_process'
import {startProcess} from '../start-worker.ts'

export interface Trial {
  svg: Uint8Array
  fonts: readonly string[]
}

/** Many times what a drawing takes. */
const allowedMs = (svg: Uint8Array): number => 2000 + svg.length / 200
const idleMs = 1000

let child: ChildProcess | undefined
let queue: Promise<unknown> = Promise.resolve()
let idle: NodeJS.Timeout | undefined

/** Whether Typst comes to an end with this SVG. */
export function typstFinishes(trial: Trial): Promise<boolean> {
  const outcome = queue.then(() => attempt(trial))
  queue = outcome
  return outcome
}

async function attempt(trial: Trial): Promise<boolean> {
  clearTimeout(idle)
  const asked = child ?? startProcess(import.meta.url, 'trial-worker')
  child = asked
  let timer: NodeJS.Timeout | undefined
  const finishes = await new Promise<boolean>((resolve) => {
    const fail = (): void => resolve(false)
    asked.on('error', fail).on('exit', fail)
    asked.on('message', (message) => {
      if (message === 'finished') resolve(true)
      // If this process was busy, the answer may be waiting behind the timer.
      else timer = setTimeout(() => setImmediate(fail), allowedMs(trial.svg))
    })
    asked.channel?.ref()
    asked.send(trial)
  })
  clearTimeout(timer)
  for (const event of ['error', 'exit', 'message']) asked.removeAllListeners(event)
  asked.unref()
  asked.channel?.unref()
  if (finishes) idle = setTimeout(stop, idleMs).unref()
  else stop()
  return finishes
}

function stop(): void {
  child?.kill('SIGKILL')
  child = undefined
}
