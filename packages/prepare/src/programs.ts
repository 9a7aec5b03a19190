// TeX and Ghostscript, which draw figures where they are installed.
import {execFile} from 'node:child_process'
import {existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {type Limits, limitProblem} from '@snekdown/core'

interface Call {
  program: string
  args: string[]
  env?: Record<string, string>
  input: [name: string, content: string | Uint8Array]
  /** The files to bring back, as far as it writes them. */
  outputs: string[]
}

/** Run a program in an empty folder, for as long as one diagram may take. */
export async function runAlone(
  {program, args, env, input: [name, content], outputs}: Call,
  limits: Limits
): Promise<{hasFailed: boolean; printed: string; files: (Buffer | undefined)[]}> {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'snekdown-')))
  const options = {
    cwd,
    // Both programs may use the folder for temporary files freely.
    env: {...process.env, TMPDIR: cwd, TEMP: cwd, TMP: cwd, ...env},
    timeout: Math.min(Math.ceil(limits.diagramSeconds * 1000), 2 ** 31 - 1),
    killSignal: 'SIGKILL' as const
  }
  try {
    writeFileSync(join(cwd, name), content)
    return await new Promise((resolve, reject) => {
      execFile(program, args, options, (error, printed) => {
        if (error?.killed) return reject(limitProblem(limits, 'diagramSeconds'))
        const files = outputs
          .map((file) => join(cwd, file))
          .map((path) => (existsSync(path) ? readFileSync(path) : undefined))
        resolve({hasFailed: Boolean(error), printed, files})
      }).stdin?.end()
    })
  } finally {
    rmSync(cwd, {recursive: true, force: true})
  }
}
