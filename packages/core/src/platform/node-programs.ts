import {existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, dirname, isAbsolute, join} from 'node:path'
import type {Programs} from './types.ts'

/** How much of what a program prints is kept for a message. */
const logLength = 2000

export const nodePrograms: Programs = {
  find(name) {
    const file = process.platform === 'win32' && !name.endsWith('.exe') ? `${name}.exe` : name
    // A relative folder in the PATH could lead to a file that came with the document.
    const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute)
    return (isAbsolute(file) ? [file] : folders.map((folder) => join(folder, file))).filter(
      existsSync
    )
  },

  async runScript(program, files, cwd) {
    const {spawn} = await import('node:child_process')
    const folder = mkdtempSync(join(tmpdir(), 'snekdown-'))
    try {
      write(folder, Object.entries(files))
      const script = join(folder, Object.keys(files)[0] ?? '')
      const child = spawn(program, [script, folder], {cwd, stdio: ['ignore', 'ignore', 'pipe']})
      let log = ''
      child.stderr.setEncoding('utf8').on('data', (text) => {
        log = (log + text).slice(-logLength)
      })
      child.on('error', ({message}) => {
        log = message
      })
      const status = await new Promise<number | null>((resolve) => child.on('close', resolve))
      const result = join(folder, 'result')
      return {status, log, result: existsSync(result) ? readFileSync(result, 'utf8') : undefined}
    } finally {
      rmSync(folder, {recursive: true, force: true})
    }
  },

  store(folder, files, replaced) {
    rmSync(join(folder, replaced), {recursive: true, force: true})
    write(folder, files)
  }
}

function write(folder: string, files: Iterable<[string, string | Uint8Array]>): void {
  for (const [name, content] of files) {
    mkdirSync(dirname(join(folder, name)), {recursive: true})
    writeFileSync(join(folder, name), content)
  }
}
