// biome-ignore lint/style/noRestrictedImports: this file wraps it.
import {basename, extname, isAbsolute, relative, resolve as resolveOnOneDisk} from 'pathe'

const networkShare = /^[\\/]{2}[^\\/]+[\\/][^\\/]+/

/** Use this instead of pathe's `resolve`, which turns `\\server\share` into a path on the local disk. */
export function resolve(...paths: string[]): string {
  const all = paths.some(isAbsolute) ? paths : [globalThis.process?.cwd?.() ?? '/', ...paths]
  const [start = '', ...rest] = all.slice(all.findLastIndex(isAbsolute))
  const share = networkShare.exec(start)?.[0]
  if (share === undefined) return resolveOnOneDisk(start, ...rest)
  const within = resolveOnOneDisk(`/${start.slice(share.length + 1)}`, ...rest)
  return share.replaceAll('\\', '/') + (within === '/' ? '' : within)
}

/** Whether a URL is really a path such as `C:\Users`, as typed or as it stands in a page. */
export function isDrivePath(url: string): boolean {
  return /^[a-z]:(?:[\\/]|%5c)/i.test(url)
}

/** The last part of a path, or of a URL without its query. */
export function fileName(location: string): string {
  return basename(isUrl(location) ? splitUrl(location)[0] : location)
}

/** A file's name without its extension. */
export function stemOf(path: string): string {
  return basename(path, extname(path))
}

export function isUrl(target: string): boolean {
  return /^https?:\/\//i.test(target)
}

/** Whether a link's target is a path that depends on the file it stands in. */
export function isRelativeUrl(url: string): boolean {
  return url !== '' && !/^(?:[a-z][a-z\d+.-]*:|[/#?])/i.test(url)
}

export function isInside(folder: string, path: string): boolean {
  if (path === folder || (path.startsWith(`${folder}/`) && !path.includes('..'))) return true
  const route = relative(folder, path)
  return route !== '..' && !route.startsWith('../') && !isAbsolute(route)
}

/** A URL's path, and its query and fragment. */
export function splitUrl(url: string): [path: string, suffix: string] {
  const end = url.search(/[?#]/)
  return end < 0 ? [url, ''] : [url.slice(0, end), url.slice(end)]
}

export function decodeUrl(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** The URL that leads from a folder to a file. */
export function urlFrom(folder: string, path: string): string {
  return relative(folder, path).replace(/[%?#:]/g, encodeURIComponent) || '.'
}

/** The ways in which a typed path may be spelt on disk. */
export function spellings(target: string): Set<string> {
  const typed = target.replaceAll('\\', '/')
  const forms = [typed, decodeUrl(typed)]
  return new Set(forms.flatMap((form) => [form, form.normalize('NFC'), form.normalize('NFD')]))
}

/** Orders `2` before `10`, the same on every machine. */
export function compareNaturally(left: string, right: string): number {
  const key = (text: string): string =>
    text.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(24, '0'))
  const compare = (a: string, b: string): number => Number(a > b) - Number(a < b)
  return compare(key(left), key(right)) || compare(left, right)
}
