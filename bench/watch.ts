import {spawn} from 'node:child_process'
import {appendFileSync, watch} from 'node:fs'
import {join} from 'node:path'
import {setTimeout as pause} from 'node:timers/promises'
import {environment, type Sample} from './measure.ts'

export interface Watcher {
  /** From saving a chapter to the written output, less the debounce. */
  edit(): Promise<Sample>
  stop(): void
}

/** Start `snekdown watch` and wait for its first build. */
export async function startWatching(
  command: string,
  cwd: string,
  chapter: string,
  debounce: number
): Promise<Watcher> {
  const written = (): Promise<void> =>
    new Promise((resolve) => {
      const watcher = watch(cwd, (_event, name) => {
        if (name !== 'watched.html') return
        watcher.close()
        resolve()
      })
    })

  const first = written()
  const args = [command, 'watch', 'main.md', 'watched.html', '--debounce', String(debounce)]
  const child = spawn(process.execPath, args, {
    cwd,
    env: environment(`${cwd}/cache`),
    stdio: 'ignore'
  })
  await first

  return {
    async edit() {
      await pause(500)
      const done = written()
      const start = performance.now()
      appendFileSync(join(cwd, chapter), `\nOne more line at ${start}.\n`)
      await done
      return {seconds: (performance.now() - start - debounce) / 1000}
    },
    stop: () => void child.kill()
  }
}
