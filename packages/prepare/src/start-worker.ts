import {type ChildProcess, fork} from 'node:child_process'
import {Worker, type WorkerOptions} from 'node:worker_threads'

/** A thread for the `worker.ts` beside the module at `here`, which the build names `bundled`. */
export function startWorker(here: string, bundled: string, chosen: WorkerOptions = {}): Worker {
  const options = {...chosen, execArgv: []}
  if (!here.endsWith('.ts')) return new Worker(new URL(bundled, here), options)
  // Run from the sources, the thread needs a TypeScript loader of its own.
  const loader = JSON.stringify(import.meta.resolve('tsx/esm/api'))
  const entry = JSON.stringify(new URL('worker.ts', here).href)
  const code = `import(${loader}).then(({register}) => register() && import(${entry}))`
  return new Worker(code, {...options, eval: true})
}

/** A process for the module `name` beside the one at `here`. */
export function startProcess(here: string, name: string): ChildProcess {
  const isSource = here.endsWith('.ts')
  return fork(new URL(`${name}.${isSource ? 'ts' : 'js'}`, here), {
    execArgv: isSource ? ['--import', import.meta.resolve('tsx')] : [],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc']
  })
}
