import {Problem, platform, type Table} from '@snekdown/core'
import type {Inline, Step} from '../freeze/steps.ts'
import type {Output} from '../outputs/output.ts'
import {terminalText} from '../outputs/terminal.ts'
import {rules} from '../rules.ts'

/** A cell, or else the inline code of a step. */
export interface Piece {
  step: Step
  inline?: Inline
}

export interface Job {
  pieces: Piece[]
  /** The working directory of the code. */
  folder: string
  language: string
  /** The name of the Jupyter kernel that the document asks for. */
  kernel: string | undefined
  /** The options that the document gives all cells. */
  defaults: Table
}

/** The outputs of each piece, or the index of the one that failed and why. */
export type Outcome = Output[][] | {failed: number; reason: string}

/** The status with which our scripts end if a package is missing. */
const notInstalled = 3

/** The result of the first of some programs that can run a script. The script is the first file. */
export async function runScript(
  programs: string[],
  files: Record<string, string>,
  {folder}: Job,
  ifMissing: string
): Promise<string> {
  for (const program of programs.flatMap((name) => platform.programs?.find(name) ?? [])) {
    const ended = await platform.programs?.runScript(program, files, folder)
    if (ended?.result !== undefined) return ended.result
    if (ended?.status === notInstalled) continue
    const last = terminalText(ended?.log ?? '')
      .split('\n')
      .slice(-3)
      .join(' ')
    throw new Problem(
      rules['cell-failed'],
      `\`${program}\` stopped before the last cell. ${last}`.trim()
    )
  }
  throw new Problem(rules['engine-missing'], ifMissing)
}
