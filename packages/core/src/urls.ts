import {resolve} from 'pathe'
import type {Document} from './document.ts'
import {decodeUrl, isRelativeUrl, isUrl, splitUrl, urlFrom} from './loader/paths.ts'
import {Problem} from './messages/rule.ts'
import type {Source} from './source.ts'

/** A URL that was typed in `source`, as it must be to start from the entry's folder. */
export function urlFromSource(document: Document, url: string, source: Source): string {
  const {path: base} = source
  if (base !== undefined && isUrl(base)) {
    if (url.startsWith('#')) return url
    const absolute = URL.canParse(url, base) ? new URL(url, base).href : undefined
    // Anything left as it is could be taken for a file on this machine.
    return !absolute || /^(?:file|[a-z]):/.test(absolute) ? 'about:invalid' : absolute
  }
  const folders = document.foldersFor(source)
  if (folders.length === 1 || !isRelativeUrl(url)) return url

  const [path, suffix] = splitUrl(url)
  const target = existing(document, path, folders) ?? resolve(folders[0] ?? '', decodeUrl(path))
  return urlFrom(document.folder, target) + (path.endsWith('/') ? '/' : '') + suffix
}

function existing(document: Document, path: string, folders: string[]): string | undefined {
  try {
    return document.loader.find(path, folders)
  } catch (error) {
    // A link may lead out of the root: nothing is read through it.
    if (error instanceof Problem) return undefined
    throw error
  }
}
