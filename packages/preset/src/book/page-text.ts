// A host may hand over other text than the file holds: without its front matter, or not yet saved.
import type {FileSystem} from '@snekdown/core'

const frontMatter = /^\s*(---|\+\+\+)[ \t]*\r?\n(?:.*?\n)?\1[ \t]*(?:\r?\n|$)/s

/** The text that a host has given, with the file's front matter if the host has taken that out. */
function completed(given: string, stored: string): string {
  return frontMatter.test(given) ? given : (frontMatter.exec(stored)?.[0] ?? '') + given
}

export function isSameText(given: string, stored: string): boolean {
  const plain = (text: string): string => text.replaceAll('\r', '').trim()
  return [stored, stored.replace(frontMatter, '')].some((text) => plain(text) === plain(given))
}

/** A file system in which the file at the real path `path` holds the text that a host has given. */
export function withPageText(
  files: FileSystem,
  path: string,
  given: string,
  stored: string
): FileSystem {
  const bytes = new TextEncoder().encode(completed(given, stored))
  return {
    stat: (other) => files.stat(other),
    list: (folder) => files.list(folder),
    realPath: (other) => files.realPath(other),
    read: (other) => (other === path ? bytes : files.read(other))
  }
}
