import {
  assetsOf,
  inlineElement,
  isRelativeUrl,
  isUrl,
  mapRawUrls,
  originalSite,
  presentationOf,
  type Run,
  type Site,
  splitUrl,
  urlFrom,
  type Visitors
} from '@snekdown/core'
import {linkedPath} from '@snekdown/dialect-shared'
import {eachNode, text} from '@snekdown/model'
import type {Definition, Image, PhrasingContent} from 'mdast'
import {searchFolders} from './setup.ts'

const video = /\.(?:mp4|m4v|webm|ogv|mov)$/i

/**
 * Find the file that a URL means, and have it copied. The result starts from the entry's folder.
 * A file that `isNeeded` is an error if it is missing; any other only warns.
 */
export function assetUrl(run: Run, url: string, site: Site, isNeeded = false): string {
  if (!isRelativeUrl(url)) return url
  const {path: from = ''} = originalSite(site).source
  if (isUrl(from)) return URL.canParse(url, from) ? new URL(url, from).href : url

  const [target, suffix] = splitUrl(url)
  const folders = searchFolders(run, site)
  try {
    const path = run.loader.locate(target, folders)
    const found = urlFrom(run.folder, path)
    const {copies} = presentationOf(run)
    if (!copies.has(path)) copies.set(path, {site, folders})
    return found + suffix
  } catch (error) {
    if (isNeeded) run.reportProblem(error, site)
    else run.reportUnusable(error, site)
    assetsOf(run).missingImages.add(url)
    return url
  }
}

/** Points images, videos, links and raw HTML at their files. */
export function findAssets(run: Run): Visitors {
  let definitions: Map<string, [Definition, string]> | undefined

  /** A link is followed to its file, but that file is not copied. */
  function linkUrl(url: string, site: Site): string {
    if (!isRelativeUrl(url)) return url
    const [target, suffix] = splitUrl(url)
    const path = linkedPath(run, target, searchFolders(run, site))
    const isFile = path !== undefined && run.loader.kind(path) === 'file'
    return isFile ? urlFrom(run.folder, path) + suffix : url
  }

  function media(image: Image, site: Site): PhrasingContent[] {
    const {alt, title, data, position} = image
    const url = assetUrl(run, image.url, site)
    if (!video.test(splitUrl(url)[0])) return [Object.assign(image, {url})]
    // A safe page loads nothing by itself.
    if (run.options.safe) return [{type: 'link', url, children: [text(alt || url)], position}]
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
      eachNode(run.tree, (node) => {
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
      if (run.options.safe) return
      const site = {source, position}
      node.value = mapRawUrls(node.value, (url, isLink) =>
        isLink ? linkUrl(url, site) : assetUrl(run, url, site)
      )
    }
  }
}
