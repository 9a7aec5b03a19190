import {
  assetsOf,
  type Document,
  eachNode,
  inlineElement,
  isRelativeUrl,
  isUrl,
  originalSite,
  presentationOf,
  type Site,
  splitUrl,
  text,
  urlFrom,
  type Visitors
} from '@snekdown/core'
import {mapRawUrls} from '@snekdown/core/asset-urls'
import type {Definition, Image, PhrasingContent} from 'mdast'
import {linkedPath} from '../shared/search.ts'
import {searchFolders} from './setup.ts'

const video = /\.(?:mp4|m4v|webm|ogv|mov)$/i

/**
 * Find the file that a URL means, and have it copied. The result starts from the entry's folder.
 * A file that `isNeeded` is an error if it is missing; any other only warns.
 */
export function assetUrl(document: Document, url: string, site: Site, isNeeded = false): string {
  if (!isRelativeUrl(url)) return url
  const {path: from = ''} = originalSite(site).source
  if (isUrl(from)) return URL.canParse(url, from) ? new URL(url, from).href : url

  const [target, suffix] = splitUrl(url)
  const folders = searchFolders(document, site)
  try {
    const path = document.loader.locate(target, folders)
    const found = urlFrom(document.folder, path)
    const {copies} = presentationOf(document)
    if (!copies.has(path)) copies.set(path, {site, folders})
    return found + suffix
  } catch (error) {
    if (isNeeded) document.reportProblem(error, site)
    else document.reportUnusable(error, site)
    assetsOf(document).missingImages.add(url)
    return url
  }
}

/** Points images, videos, links and raw HTML at their files. */
export function findAssets(document: Document): Visitors {
  let definitions: Map<string, [Definition, string]> | undefined

  /** A link is followed to its file, but that file is not copied. */
  function linkUrl(url: string, site: Site): string {
    if (!isRelativeUrl(url)) return url
    const [target, suffix] = splitUrl(url)
    const path = linkedPath(document, target, searchFolders(document, site))
    const isFile = path !== undefined && document.loader.kind(path) === 'file'
    return isFile ? urlFrom(document.folder, path) + suffix : url
  }

  function media(image: Image, site: Site): PhrasingContent[] {
    const {alt, title, data, position} = image
    const url = assetUrl(document, image.url, site)
    if (!video.test(splitUrl(url)[0])) return [Object.assign(image, {url})]
    // A safe page loads nothing by itself.
    if (document.options.safe) return [{type: 'link', url, children: [text(alt || url)], position}]
    const properties = {
      src: url,
      title: title ?? undefined,
      dataAutoplay: true,
      ...data?.hProperties
    }
    return [{...inlineElement('video', properties, [text(alt ?? '')]), position}]
  }

  function definitionOf(identifier: string): [Definition, typedUrl: string] | undefined {
    if (!definitions) {
      const found = new Map<string, [Definition, string]>()
      eachNode(document.tree, (node) => {
        if (node.type === 'definition' && !found.has(node.identifier)) {
          found.set(node.identifier, [node, node.url])
        }
      })
      definitions = found
    }
    return definitions.get(identifier)
  }

  return {
    image: media,
    imageReference({identifier, alt, data, position}, {source}) {
      const [definition, url] = definitionOf(identifier) ?? []
      if (!definition || url === undefined) return undefined
      const image: Image = {type: 'image', url, title: definition.title, alt, data, position}
      return media(image, {source, position: definition.position})
    },
    definition(node, site) {
      definitionOf(node.identifier)
      node.url = linkUrl(node.url, site)
    },
    link(node, site) {
      node.url = linkUrl(node.url, site)
    },
    html(node, {source, position}) {
      if (document.options.safe) return
      const site = {source, position}
      node.value = mapRawUrls(node.value, (url, isLink) =>
        isLink ? linkUrl(url, site) : assetUrl(document, url, site)
      )
    }
  }
}
