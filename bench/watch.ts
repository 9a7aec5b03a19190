import {spawn} from 'node:child_process'
import {EventEmitter, once} from 'node:events'
import {readFileSync} from 'node:fs'
import {createInterface} from 'node:readline'
import {setTimeout as pause} from 'node:timers/promises'
import {environment, type Sample, warmUpEdits} from './measure.ts'
import {command} from './setup.ts'

export interface Watcher {
  /** Timed from saving to the written output. */
  edit(): Promise<Sample>
  stop(): void
}

/** Start `snekdown watch` with its default settings, and wait until it has built. */
export async function startWatching(
  cwd: string,
  args: readonly string[],
  save: () => void
): Promise<Watcher> {
  const env = {...environment(`${cwd}/cache`), SNEKDOWN_LOG: 'info'}
  const child = spawn(process.execPath, [command, 'watch', ...args], {cwd, env})
  const lines = new EventEmitter()
  createInterface(child.stderr).on('line', (line) =>
    lines.emit(/Wrote |Watching /.exec(line)?.[0] ?? 'other')
  )

  async function edit(): Promise<Sample> {
    // What the watch does after writing must not count in the next edit.
    await pause(200)
    const done = once(lines, 'Wrote ')
    const start = performance.now()
    save()
    await done
    const seconds = (performance.now() - start) / 1000
    const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))
    return {seconds, megabytes: Number(peak?.[1]) / 1024}
  }

  await once(lines, 'Watching ')
  for (let count = 0; count < warmUpEdits; count++) await edit()
  return {edit, stop: () => void child.kill()}
}
