// TeX and Ghostscript, which draw figures where they are installed.
import {execFile} from 'node:child_process'
import {existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {limitProblem, Problem, platform, type Run} from '@snekdown/core'
import {rules} from './rules.ts'

interface Call {
  /** The names that the program may have. */
  names: string[]
  /** What to say if it is absent. */
  advice: string
  args: string[]
  env?: Record<string, string>
  input: [name: string, content: string | Uint8Array]
  /** The files to bring back, as far as it writes them. */
  outputs: string[]
}

interface Outcome {
  hasFailed: boolean
  stdout: string
  stderr: string
  files: (Buffer | undefined)[]
}

/** A document can make TeX expand any variable, so the programs get only those that they need. */
const neededVariable = /^(?:PATH|HOME|USERPROFILE|SYSTEMROOT|LD_LIBRARY_PATH|TEXMF\w*|GS_LIB)$/i

/** Run a program in an empty folder, for as long as one diagram may take. */
export async function runAlone(
  {options, limits}: Run,
  {names, advice, args, env, input: [name, content], outputs}: Call
): Promise<Outcome> {
  const missing = (reason: string): Problem => new Problem(rules['program-missing'], reason)
  if (options.programs === false)
    throw missing(`\`${names[0]}\` is not run, as \`programs\` is off`)
  const [program] = names.flatMap((one) => platform.programs?.find(one) ?? [])
  if (!program) throw missing(advice)

  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'snekdown-')))
  const inherited = Object.entries(process.env).filter(([key]) => neededVariable.test(key))
  const how = {
    cwd,
    // Ghostscript lets a figure read the folder for temporary files.
    env: {...Object.fromEntries(inherited), TMPDIR: cwd, TEMP: cwd, TMP: cwd, ...env},
    timeout: Math.min(Math.ceil(limits.diagramSeconds * 1000), 2 ** 31 - 1),
    killSignal: 'SIGKILL' as const
  }
  try {
    writeFileSync(join(cwd, name), content)
    return await new Promise((resolve, reject) => {
      execFile(program, args, how, (error, stdout, stderr) => {
        if (error?.killed) return reject(limitProblem(limits, 'diagramSeconds'))
        const files = outputs
          .map((file) => join(cwd, file))
          .map((path) => (existsSync(path) ? readFileSync(path) : undefined))
        resolve({hasFailed: Boolean(error), stdout, stderr, files})
      }).stdin?.end()
    })
  } finally {
    rmSync(cwd, {recursive: true, force: true})
  }
}
