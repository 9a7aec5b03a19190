import {isInside, resolve, type Table} from '@snekdown/core'
import {relative} from 'pathe'

/** Gives the URL of the page that is made of a file, or nothing if there is none. */
export type UrlOfPage = (path: string, frontMatter: Readonly<Table>) => string | undefined

export interface BookOptions {
  /**
   * The path of an entry that imports the site's pages in order. Those pages get the numbers,
   * references, citations and lists of the whole book.
   */
  book?: string | undefined
  /**
   * Where the pages of `book` are: folders with their URL prefixes, or a function. With
   * `{docs: '/'}`, the file `docs/a/b.md` is the page `/a/b/`.
   * @default the book's folder, as `/`
   */
  urls?: Readonly<Record<string, string>> | UrlOfPage | undefined
}

/** The function that a table of folders stands for. A key may also be one file, with its own URL. */
export function urlsByFolder(prefixes: Readonly<Record<string, string>>, cwd: string): UrlOfPage {
  const places = new Map(Object.entries(prefixes).map(([path, url]) => [resolve(cwd, path), url]))
  const deepestFirst = [...places].sort(([left], [right]) => right.length - left.length)

  return (path) => {
    if (places.has(path)) return places.get(path)
    const [folder, prefix] = deepestFirst.find(([folder]) => isInside(folder, path)) ?? []
    const route = folder === undefined ? undefined : routeOf(folder, path)
    if (prefix === undefined || !route) return undefined
    return [prefix.replace(/\/$/, ''), ...route.map(encodeURIComponent), ''].join('/')
  }
}

/**
 * The parts of a page's path below a folder, without its extension or a last `index`. Nothing for a
 * file outside the folder, or with a part that starts with `_`: hosts make no page of those.
 */
export function routeOf(folder: string, path: string): string[] | undefined {
  if (!isInside(folder, path)) return undefined
  const parts = relative(folder, path)
    .replace(/\.[^./]+$/, '')
    .split('/')
  if (parts.some((part) => part.startsWith('_'))) return undefined
  return parts.at(-1) === 'index' ? parts.slice(0, -1) : parts
}
