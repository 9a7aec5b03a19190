import {
  type BigIntStats,
  chmodSync,
  chownSync,
  existsSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  unlinkSync,
  writeFileSync
} from 'node:fs'
import {reasonOf, resolve} from '@snekdown/core'
import {basename, dirname, join, normalize} from 'pathe'
import {makeFolder} from './folders.ts'
import {deferSignals} from './signals.ts'
import {temporaryPath} from './temporary.ts'

/** A file that is complete, but not yet in its place. */
export interface StagedFile {
  commit(): void
  discard(): void
}

/** Write `content` beside `path`, with the mode and owner of `old`. Commit or discard it before any `await`. */
export function stage(path: string, content: string | Uint8Array, old?: BigIntStats): StagedFile {
  const temporary = temporaryPath(path)
  const discard = (): void => ifPossible(() => unlinkSync(temporary))
  const orDiscard = (action: () => void): void => {
    try {
      action()
    } catch (error) {
      discard()
      throw error
    }
  }

  deferSignals()
  makeFolder(dirname(path))
  orDiscard(() => writeFileSync(temporary, content, {flag: 'wx', mode: old ? 0o600 : 0o666}))
  if (old) {
    ifPossible(() => chownSync(temporary, Number(old.uid), Number(old.gid)))
    ifPossible(() => chmodSync(temporary, Number(old.mode) & 0o777))
  }
  return {commit: () => orDiscard(() => renameSync(temporary, path)), discard}
}

/** A reader sees the old file or the new one, never a part. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  stage(path, content).commit()
}

/** Where a symbolic link leads, whether or not a file is there yet. */
export function followLinks(start: string): string {
  let path = start
  for (let links = 0; links < 40; links++) {
    if (!lstatSync(path, {throwIfNoEntry: false})?.isSymbolicLink()) return path
    path = resolve(realpathSync(dirname(path)), readlinkSync(path))
  }
  throw new Error('its symbolic links lead in a circle')
}

/** Where a write to a path lands once every link on the way is followed, dangling ones too. */
export function realLocation(start: string): string {
  const path = followLinks(start)
  if (existsSync(path)) return normalize(realpathSync.native(path))
  return dirname(path) === path ? path : join(realLocation(dirname(path)), basename(path))
}

/** An error of the file system, without its code, its call and the temporary name. */
export function systemReason(error: unknown): string {
  const reason = reasonOf(error)
  if (/^(?:ENOTDIR|EEXIST):/.test(reason)) return 'a part of its path is a file, not a folder'
  return /^E[A-Z]+: ([^,]+),/.exec(reason)?.[1] ?? reason
}

function ifPossible(action: () => void): void {
  try {
    action()
  } catch {
    // Not every disk has modes and owners, and a failed write may have made no file.
  }
}
