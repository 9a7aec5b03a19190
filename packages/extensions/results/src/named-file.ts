import {Problem, type Run, type Source} from '@snekdown/core'

/** A file that `source` names, or nothing if it cannot be read. No message is reported. */
export function readNamedFile(run: Run, source: Source, name: string): Source | undefined {
  try {
    return run.loader.readText(run.loader.locate(name, run.foldersFor(source)))
  } catch (error) {
    if (error instanceof Problem) return undefined
    throw error
  }
}
