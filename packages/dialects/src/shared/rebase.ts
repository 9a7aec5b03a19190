import {
  type Document,
  decodeUrl,
  isRelativeUrl,
  isUrl,
  mapHtmlUrls,
  originalSite,
  Problem,
  type Site,
  splitUrl,
  urlFrom,
  type Visitors
} from '@snekdown/core'
import {dirname} from 'pathe'

/**
 * The tools paste text as it is, so a URL in an included file is first taken as written for the
 * entry. Where that finds nothing, it may mean a file beside the included one.
 */
export function rebaseIncludedUrls(document: Document): Visitors {
  const change = (node: {url: string}, site: Site): void => {
    node.url = rebase(node.url, site)
  }
  return {
    link: change,
    image: change,
    definition: change,
    html(node, site) {
      node.value = mapHtmlUrls(node.value, ({url}) => rebase(url, site))
    }
  }

  function rebase(url: string, site: Site): string {
    const {path: from} = originalSite(site).source
    if (from === undefined || from === document.entry.path || !isRelativeUrl(url)) return url
    if (isUrl(from)) return URL.canParse(url, from) ? new URL(url, from).href : url

    const [path, suffix] = splitUrl(url)
    const found = existing(path, document.folder) ? undefined : existing(path, dirname(from))
    return found ? urlFrom(document.folder, found) + suffix : url
  }

  function existing(path: string, folder: string): string | undefined {
    try {
      return document.loader.find(decodeUrl(path), [folder])
    } catch (error) {
      // A link may lead out of the root: nothing is read through it.
      if (error instanceof Problem) return undefined
      throw error
    }
  }
}
