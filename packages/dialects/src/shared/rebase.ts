import {
  type Document,
  decodeUrl,
  isRelativeUrl,
  isUrl,
  mapHtmlUrls,
  originalSite,
  type Site,
  splitUrl,
  urlFrom,
  type Visitors
} from '@snekdown/core'
import {dirname} from 'pathe'
import {linkedPath} from './search.ts'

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
    const existing = (folder: string): string | undefined =>
      linkedPath(document, decodeUrl(path), [folder])
    const found = existing(document.folder) ? undefined : existing(dirname(from))
    return found ? urlFrom(document.folder, found) + suffix : url
  }
}
