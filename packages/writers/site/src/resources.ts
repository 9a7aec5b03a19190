import {
  decodeUrl,
  isInside,
  isRelativeUrl,
  mapAttributeUrls,
  mapCssUrls,
  Problem,
  resolve,
  siteFilesFolder,
  splitUrl
} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {
  browserFormats,
  companionName,
  dataUrl,
  eachHast,
  isElement,
  isHiddenFile,
  pathOfUrl,
  placeImages,
  readForSite,
  reportAt
} from '@snekdown/prepare'
import type {Element, Root} from 'hast'
import {relative} from 'pathe'
import {addFile} from './files.ts'
import type {Page} from './pages.ts'
import {rules} from './rules.ts'

/** Put the images into the site. This comes before raw HTML is parsed. */
export function copyImages(tree: Root, document: PreparedDocument): Promise<void> {
  const isHidden = (url: string): boolean =>
    isRelativeUrl(url) && isHiddenFile(document, pathOfUrl(url, document))
  return placeImages(tree, document, {
    formats: browserFormats,
    // An SVG file that is opened by itself runs its scripts, so a safe site holds no image files.
    place: (image, url) =>
      document.isSafe || isHidden(url)
        ? dataUrl(image)
        : addFile(document, `images/${companionName(image)}`, image.bytes)
  })
}

/** Put the other files that the pages name into the site, such as videos and downloads. */
export function copyLinkedFiles(
  document: PreparedDocument,
  pages: readonly Page[],
  innerLinks: ReadonlyMap<Element, unknown>
): void {
  const pageFiles = new Set(pages.map(({file}) => file))
  const copies = new Map<string, string | undefined>()

  for (const {main} of pages) {
    eachHast(main, (node) => {
      if (!isElement(node) || innerLinks.has(node)) return
      const {tagName, properties, children} = node
      if (tagName === 'style' && children[0]?.type === 'text') {
        children[0].value = mapCssUrls(children[0].value, inSite)
      }
      for (const [name, value] of Object.entries(properties)) {
        // An image that is not in the site by now has had its message.
        if (typeof value !== 'string' || (tagName === 'img' && name === 'src')) continue
        const isUrl = (tagName === 'object' && name === 'data') || name === 'xLinkHref'
        properties[name] = isUrl ? inSite(value) : mapAttributeUrls(name, value, inSite)
      }
    })
  }

  function inSite(url: string): string {
    const [typed, suffix] = splitUrl(url)
    const name = decodeUrl(typed)
    if (!isRelativeUrl(url) || pageFiles.has(name) || name.startsWith(`${siteFilesFolder}/`))
      return url
    const path = resolve(document.folder, name)
    if (!copies.has(path)) copies.set(path, copy(path, url))
    return (copies.get(path) ?? typed) + suffix
  }

  function copy(path: string, url: string): string | undefined {
    try {
      return addFile(
        document,
        `linked/${relative(document.root, path)}`,
        readForSite(document, path)
      )
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      // A link that leaves the project may be meant for a neighbour of the site on its server.
      const severity = isInside(document.folder, path) ? 'warning' : 'info'
      const reason = `The site does not hold \`${decodeUrl(splitUrl(url)[0])}\`, so the link stays as it was typed. ${error.message}`
      reportAt(document, url, {...rules['site-link-missing'], severity}, reason)
      return undefined
    }
  }
}
