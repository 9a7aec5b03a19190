import {spawn} from 'node:child_process'
import {watch} from 'node:fs'
import {join} from 'node:path'
import {setTimeout as pause} from 'node:timers/promises'
import {type Contestants, environment, race, type Sample, warmUpEdits} from './measure.ts'
import {addLine, addSection, command} from './setup.ts'

export interface Watcher {
  /** Each adds to a chapter, and is timed from saving it to the written output. */
  edits: Contestants
  stop(): void
}

/** Start `snekdown watch --debounce 0`, and wait until it has built. `more` has further edits by name. */
export async function startWatching(
  cwd: string,
  input: string,
  output: string,
  chapter: string,
  more: Record<string, (path: string) => void> = {}
): Promise<Watcher> {
  const written = (): Promise<void> =>
    new Promise((resolve) => {
      const watcher = watch(cwd, (_event, name) => {
        if (name !== output) return
        watcher.close()
        resolve()
      })
    })

  async function edit(add: (path: string) => void): Promise<Sample> {
    await pause(500)
    const done = written()
    const start = performance.now()
    add(join(cwd, chapter))
    await done
    const seconds = (performance.now() - start) / 1000
    // What the watch does after writing must not slow the next contestant.
    await pause(500)
    return {seconds}
  }

  const first = written()
  const child = spawn(process.execPath, [command, 'watch', input, output, '--debounce', '0'], {
    cwd,
    env: environment(`${cwd}/cache`),
    stdio: 'ignore'
  })
  await first
  const adders = Object.entries({'A line': addLine, 'A section': addSection, ...more})
  const edits = Object.fromEntries(
    adders.map(([name, add]) => [`${name} added under \`watch\``, () => edit(add)])
  )
  await race(edits, warmUpEdits / adders.length)
  return {edits, stop: () => void child.kill()}
}
