// The names of half-written files, and the removal of those that a killed process has left.

import {readdirSync, statSync, unlinkSync} from 'node:fs'
import {basename, dirname, join} from 'pathe'

const temporaryName = /^(.*)\.snekdown-(\d+)-[\da-z]+\.tmp$/s

/** No write takes this long, so the process id of an older file has been given to another process. */
const longestWrite = 10 * 60_000

/** A new name beside `path`, which says which process is writing it. */
export function temporaryPath(path: string): string {
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`
  return join(dirname(path), `${stemOf(path)}.snekdown-${unique}.tmp`)
}

/** Remove the abandoned temporary files of these paths. */
export function removeAbandonedFor(paths: readonly string[]): void {
  const stems = new Set(paths.map(stemOf))
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    removeAbandonedIn(folder, {stems})
  }
}

/** Remove the abandoned temporary files in a folder. Links to folders are not followed. */
export function removeAbandonedIn(
  folder: string,
  options: {recursive?: boolean; stems?: ReadonlySet<string>} = {}
): void {
  try {
    for (const entry of readdirSync(folder, {withFileTypes: true})) {
      const path = join(folder, entry.name)
      if (options.recursive && entry.isDirectory()) removeAbandonedIn(path, options)
      const [, stem = '', pid] = temporaryName.exec(entry.name) ?? []
      if (!pid || !entry.isFile() || options.stems?.has(stem) === false) continue
      if (isAbandoned(path, Number(pid))) unlinkSync(path)
    }
  } catch {
    // The folder cannot be listed, or another build is removing the same files.
  }
}

/** A name is shortened, because it may already be as long as the disk allows. */
function stemOf(path: string): string {
  return basename(path).slice(0, 64).toWellFormed()
}

/** Our own id is that of an earlier process: in a container, every build gets the same one. */
function isAbandoned(path: string, pid: number): boolean {
  return (
    pid === process.pid || !isRunning(pid) || Date.now() - statSync(path).mtimeMs > longestWrite
  )
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}
