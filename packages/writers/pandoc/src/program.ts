import {execFile} from 'node:child_process'
import {mkdtemp, readFile, rm, writeFile} from 'node:fs/promises'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {Problem} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import type {PandocDocument, PandocVersion} from './ast.ts'
import {rules} from './rules.ts'

export interface Pandoc {
  command: string
  version: PandocVersion
}

export interface Conversion {
  input: PandocDocument
  /** Pandoc's name for the format. */
  to: string
  flags?: readonly string[]
  /** By name, the files that the document and the flags name. */
  files?: ReadonlyMap<string, Uint8Array>
}

export interface Converted {
  bytes: Buffer
  /** Only Pandoc 3 words a warning, as `pretty`. */
  warnings: {type: string; pretty?: string; message?: string; contents?: string}[]
}

const advice =
  'Install it from https://pandoc.org/installing.html, or set `SNEKDOWN_PANDOC` to its path'

export async function findPandoc(): Promise<Pandoc> {
  const chosen = process.env.SNEKDOWN_PANDOC
  // It runs in another folder, where a relative path would mean something else.
  const command = chosen && /[\\/]/.test(chosen) ? resolve(chosen) : chosen || 'pandoc'
  const answer = await execute(command, ['--version'], tmpdir()).catch(() => '')
  const [found, major, minor] = /^pandoc\S* (\d+)\.(\d+)/.exec(answer) ?? []
  if (Number(major) >= 3) return {command, version: 3}
  if (Number(major) === 2 && Number(minor) >= 17) return {command, version: 2}
  const state = found ? `\`${command}\` is ${major}.${minor}` : `\`${command}\` was not found`
  const reason = `This format needs Pandoc 2.17 or later, and ${state}. ${advice}`
  throw new Problem(rules['pandoc-missing'], reason)
}

/**
 * Pandoc runs in a folder that holds only `files`, and the document names no other file or URL for
 * it to read. Its `--sandbox` is of no use: under it, Debian's build cannot write an .odt.
 */
export async function convert({command}: Pandoc, conversion: Conversion): Promise<Converted> {
  const {input, to, flags = [], files = []} = conversion
  const folder = await mkdtemp(join(tmpdir(), 'snekdown-pandoc-'))
  try {
    await writeFile(join(folder, 'input.json'), JSON.stringify(input, printable))
    for (const [name, bytes] of files) await writeFile(join(folder, name), bytes)
    const common = ['--from=json', '--standalone', '--data-dir=.', '--quiet', '--log=log.json']
    await execute(
      command,
      [...common, `--to=${to}`, ...flags, '--output=output', 'input.json'],
      folder
    )
    const log: (Converted['warnings'][number] & {verbosity: string})[] = JSON.parse(
      await readFile(join(folder, 'log.json'), 'utf8')
    )
    // Pandoc need not measure an image, since it is given every size.
    const warnings = log.filter(
      ({verbosity, type}) => verbosity !== 'INFO' && type !== 'CouldNotDetermineImageSize'
    )
    return {bytes: await readFile(join(folder, 'output')), warnings}
  } finally {
    await rm(folder, {recursive: true, force: true})
  }
}

export function reportWarnings(document: PreparedDocument, warnings: Converted['warnings']): void {
  for (const {type, pretty, message, contents} of warnings) {
    const reason = pretty ?? [type, message ?? contents].join(' ')
    document.report(rules['pandoc-warning'], `Pandoc says: ${oneLine(reason)}`)
  }
}

/** XML cannot hold control characters. */
export function withoutControls(text: string): string {
  return text.toWellFormed().replace(/[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]/gu, '')
}

function printable(_: string, value: unknown): unknown {
  return typeof value === 'string' ? withoutControls(value) : value
}

function execute(command: string, flags: readonly string[], cwd: string): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, flags, {cwd, windowsHide: true}, (error, stdout, stderr) => {
      if (!error) return resolve(stdout)
      reject(
        new Problem(rules['pandoc-failed'], `Pandoc failed: ${oneLine(stderr || error.message)}`)
      )
    })
  })
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim().slice(0, 300)
}
