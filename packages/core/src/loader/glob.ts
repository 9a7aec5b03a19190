import {join} from 'pathe'
import {platform} from '#platform'
import {siteFilesFolder, siteInventory} from '../site-names.ts'
import {type Task, wait} from '../task.ts'
import type {Loader} from './loader.ts'
import {compareNaturally, resolve} from './paths.ts'

export interface GlobOptions {
  /** Whether `[a-z]` is a class of characters, rather than part of a name. @default true */
  classes?: boolean
}

/** The files that match a pattern, in natural order. Hidden ones must be named to match. */
export function* glob(
  loader: Loader,
  pattern: string,
  folder: string,
  {classes = true}: GlobOptions = {}
): Task<string[]> {
  const loaded = yield* wait(platform.load('picomatch/posix', () => import('picomatch/posix')))
  const picomatch = loaded.default ?? loaded
  const segments = pattern.replaceAll('\\', '/').split('/')
  const fixed = segments.findIndex((segment) => (classes ? /[*?[]/ : /[*?]/).test(segment))
  const start = resolve(folder, segments.slice(0, Math.max(fixed, 0)).join('/'))
  const found = new Set<string>()
  // Links can lead in a circle.
  const searched = new Set<string>()

  search(start, segments.slice(Math.max(fixed, 0)))
  return [...found].sort(compareNaturally)

  /** Without the copies of the project's files that a built site holds. */
  function namesIn(path: string): string[] {
    return loader
      .list(path)
      .filter((name) => name !== siteFilesFolder || !loader.kind(join(path, siteInventory)))
  }

  function search(path: string, [segment, ...rest]: string[]): void {
    const kind = loader.kind(path)
    if (segment === undefined) {
      if (kind === 'file') found.add(path)
      return
    }
    if (kind !== 'folder') return

    const visit = `${rest.length} ${loader.confine(path)}`
    if (searched.has(visit)) return
    searched.add(visit)
    const wanted = rest.length > 0 || segment === '**' ? `${segment}/` : segment
    loader.globbed.set(path, (loader.globbed.get(path) ?? new Set()).add(wanted))

    if (segment === '**') {
      search(path, rest.length > 0 ? rest : ['*'])
      for (const name of namesIn(path)) {
        if (name.startsWith('.') || name === 'node_modules') continue
        search(join(path, name), [segment, ...rest])
      }
    } else if (segment === '' || segment === '.' || segment === '..') {
      search(join(path, segment), rest)
    } else {
      // To picomatch, these are parts of a regular expression.
      const special = classes ? /[()|+"$]/g : /[()|+"$[\]]/g
      const escaped = segment.normalize().replace(special, '\\$&')
      const matches = picomatch(escaped, {noextglob: true, nonegate: true, nobrace: true})
      for (const name of namesIn(path)) {
        if (matches(name.normalize())) search(join(path, name), rest)
      }
    }
  }
}
