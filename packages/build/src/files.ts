import {type BigIntStats, readdirSync, readFileSync, statSync} from 'node:fs'

export type OutputFile = readonly [path: string, content: string | Uint8Array]

/** Devices, pipes and open descriptors are written to, never replaced. */
export function isStream(path: string): boolean {
  const stats = statOf(path)
  if (!stats || stats.isDirectory()) return false
  return !stats.isFile() || /^\/(?:dev\/(?:std|fd\/)|proc\/)/.test(path)
}

/** Whether a file already holds this content. */
export function isOnDisk([path, content]: OutputFile): boolean {
  const stats = statOf(path)
  if (!stats?.isFile()) return false
  const bytes = typeof content === 'string' ? Buffer.from(content) : content
  return stats.size === BigInt(bytes.length) && readFileSync(path).equals(bytes)
}

export function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, {bigint: true, throwIfNoEntry: false})
  } catch {
    // The write that follows reports the reason.
    return undefined
  }
}

/** A folder that is missing or cannot be read has none. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}
