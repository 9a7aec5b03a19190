import {resolve} from '@snekdown/core'
import {type BookOptions, routeOf, type UrlOfPage, urlsByFolder} from '@snekdown/remark/toolkit'

/** The parts of Next's configuration that shape a URL. */
export interface Routing {
  basePath: string
  trailingSlash: boolean
}

/** The URLs of the app router and the pages router. `given` is for files that the site's code loads. */
export function pageUrls(
  site: string,
  {basePath, trailingSlash}: Routing,
  given: BookOptions['urls'] = {}
): UrlOfPage {
  if (typeof given === 'function') return given
  const byFolder = urlsByFolder(given, site)
  const routeIn = (router: string, path: string): string[] | undefined =>
    routeOf(resolve(site, router), path) ?? routeOf(resolve(site, 'src', router), path)

  return (path, frontMatter) => {
    const inApp = routeIn('app', path)
    // Groups, as in `(book)`, and slots, as in `@side`, are no part of a URL.
    const route =
      inApp?.at(-1) === 'page'
        ? inApp.slice(0, -1).filter((part) => !/^\(.*\)$|^@/.test(part))
        : routeIn('pages', path)
    if (!route) return byFolder(path, frontMatter)
    const url = [basePath, ...route.map(encodeURIComponent)].join('/')
    return trailingSlash || url === '' ? `${url}/` : url
  }
}
