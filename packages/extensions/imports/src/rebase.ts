import {
  type Document,
  decodeUrl,
  isRelativeUrl,
  isUrl,
  mapHtmlUrls,
  Problem,
  type Source,
  splitUrl,
  urlFrom,
  type Visitors
} from '@snekdown/core'
import {resolve} from 'pathe'

/** Makes an imported file's relative URLs start from the entry's folder. */
export function rebaseUrls(document: Document, source: Source): Visitors {
  const base = source.path !== undefined && isUrl(source.path) ? source.path : undefined
  const folders = document.foldersFor(source)
  if (base === undefined && folders.length === 1) return {}

  const change = (node: {url: string}): void => {
    node.url = rebase(node.url)
  }
  return {
    link: change,
    image: change,
    definition: change,
    html(node) {
      node.value = mapHtmlUrls(node.value, ({url}) => rebase(url))
    }
  }

  function rebase(url: string): string {
    if (base !== undefined) {
      return url.startsWith('#') || !URL.canParse(url, base) ? url : new URL(url, base).href
    }
    if (!isRelativeUrl(url)) return url
    const [path, suffix] = splitUrl(url)
    const target = existing(path) ?? resolve(folders[0] ?? '', decodeUrl(path))
    return urlFrom(document.folder, target) + (path.endsWith('/') ? '/' : '') + suffix
  }

  function existing(path: string): string | undefined {
    try {
      return document.loader.find(path, folders)
    } catch (error) {
      // A link may lead out of the root: nothing is read through it.
      if (error instanceof Problem) return undefined
      throw error
    }
  }
}
