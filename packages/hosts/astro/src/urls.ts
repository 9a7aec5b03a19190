import {fileURLToPath} from 'node:url'
import {isInside, resolve, slug, type Table} from '@snekdown/core'
import {type BookOptions, routeOf, type UrlOfPage, urlsByFolder} from '@snekdown/remark/toolkit'
import {basename, relative} from 'pathe'
import {collectionRoutes} from './collections.ts'
import type {Config} from './types.ts'

/**
 * The URLs of Astro's pages, of Starlight's docs, and of collections in a folder of their name.
 * For any other collection, `given` names the prefix of its folder.
 */
export function pageUrls(
  configOf: () => Config,
  dev: boolean,
  given: BookOptions['urls'] = {}
): UrlOfPage {
  if (typeof given === 'function') return given
  let routes: Map<string, string[]> | undefined

  return (path, frontMatter) => {
    const config = configOf()
    const root = fileURLToPath(config.root)
    const pages = resolve(fileURLToPath(config.srcDir), 'pages')
    const docs = resolve(fileURLToPath(config.srcDir), 'content/docs')
    const named = Object.entries(given).map(
      ([folder, url]) => [resolve(root, folder), url] as const
    )
    const [folder, prefix] =
      named.filter(([one]) => isInside(one, path)).sort(([a], [b]) => b.length - a.length)[0] ?? []

    if (folder === path || (folder && isInside(pages, path)))
      return urlsByFolder(given, root)(path, frontMatter)
    if (isInside(pages, path)) return urlAt(config, config.base, routeOf(pages, path))
    const isDoc =
      isInside(docs, path) && config.integrations.some(({name}) => name === '@astrojs/starlight')
    if (isDoc && frontMatter.draft === true && !dev) return undefined
    if (folder) return urlAt(config, prefix ?? '', entryRoute(folder, path, frontMatter))
    if (isDoc) return urlAt(config, config.base, entryRoute(docs, path, frontMatter))

    routes ??= collectionRoutes(pages)
    const parts = relative(root, path).split('/')
    const depth = parts.findIndex((part) => routes?.has(part))
    const start = routes.get(parts[depth] ?? '')
    const route =
      start && entryRoute(resolve(root, parts.slice(0, depth + 1).join('/')), path, frontMatter)
    return route && urlAt(config, config.base, [...start, ...route])
  }
}

/** The id that Astro gives an entry of a collection, in parts. */
function entryRoute(folder: string, path: string, frontMatter: Table): string[] | undefined {
  if (basename(path).startsWith('_')) return undefined
  const byName = relative(folder, path)
    .replace(/\.[^./]+$/, '')
    .split('/')
  const parts = frontMatter.slug
    ? String(frontMatter.slug).split('/').filter(Boolean)
    : byName.map((part) => slug(part))
  return parts.at(-1) === 'index' ? parts.slice(0, -1) : parts
}

function urlAt(
  {build, trailingSlash}: Config,
  prefix: string,
  route: string[] | undefined
): string | undefined {
  if (!route) return undefined
  const parts = route.map((part) => encodeURIComponent(part.normalize()))
  const url = [prefix.replace(/\/$/, ''), ...parts].join('/')
  if (build.format === 'file' && route.length > 0) return `${url}.html`
  const hasSlash =
    trailingSlash === 'always' || (trailingSlash !== 'never' && build.format === 'directory')
  return hasSlash || url === '' ? `${url}/` : url
}
