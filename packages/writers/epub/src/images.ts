import {isUrl} from '@snekdown/core'
import type {ImageFormat, PreparedDocument, PreparedImage} from '@snekdown/prepare'
import {eachHast, element, loadImage, loadImages, reportAt, urlOfNamedFile} from '@snekdown/prepare'
import {dropFilters, filtersOf} from '@snekdown/writer-html/toolkit'
import type {Element} from 'hast'
import type {Chapter, Media, Resource} from './book.ts'
import {rules} from './rules.ts'

/** What every reading system shows. Any other format is converted. */
export const formats: readonly ImageFormat[] = ['png', 'jpeg', 'gif', 'svg']

/** Put the images into the book. One that cannot go in leaves its description. */
export async function packImages(
  document: PreparedDocument,
  chapters: readonly Chapter[],
  media: Media
): Promise<void> {
  const found: {node: Element; url: string; inLink: boolean}[] = []
  const linked = new Set<unknown>()
  for (const {body} of chapters) {
    eachHast(body, (node) => {
      if (node.type !== 'element') return
      const {tagName, properties, children} = node
      if (tagName === 'a' || linked.has(node)) for (const child of children) linked.add(child)
      if (tagName !== 'img' && tagName !== 'image') return
      const url = String(properties.src ?? properties.xLinkHref ?? '')
      found.push({node, url, inLink: linked.has(node)})
    })
  }

  const uses = found.map(({node, url}) => ({url, filters: filtersOf(node), formats}))
  const images = await loadImages(document, uses)

  for (const [index, {node, url, inLink}] of found.entries()) {
    const image = images[index]
    if (image) {
      node.properties[node.tagName === 'img' ? 'src' : 'xLinkHref'] = addImage(media, image).file
      if (image.converted) dropFilters(node)
      continue
    }
    const isRemote = isUrl(url) || url.startsWith('//')
    if (isRemote) reportRemote(document, url)
    const {id, alt} = node.properties
    const href = isRemote && !inLink ? url : undefined
    const words = String(alt || (isRemote ? url : ''))
    const standIn = element(href ? 'a' : 'span', {id, href}, [words])
    Object.assign(node, node.tagName === 'img' ? standIn : element('g'))
  }
}

export async function packCover(
  document: PreparedDocument,
  media: Media
): Promise<Resource | undefined> {
  const typed = document.settings.attribute('cover')
  if (!typed) return undefined
  const site = document.settings.siteOf('metadata.cover') ?? {source: document.entry}
  const url = document.attempt(site, () =>
    isUrl(typed) ? typed : urlOfNamedFile(document, typed, site)
  )
  if (url === undefined) return undefined

  const image = await loadImage(document, {url, formats, site})
  if (!image && isUrl(url)) reportRemote(document, url)
  const cover = image && addImage(media, image)
  if (cover) cover.properties = [...(cover.properties ?? []), 'cover-image']
  return cover
}

export function addImage(media: Media, image: PreparedImage): Resource {
  const {format, mediaType, bytes} = image
  return media.add(format === 'svg' ? withoutDtd(bytes) : bytes, mediaType, format)
}

export function reportRemote(document: PreparedDocument, url: string): void {
  if (document.mayFetch) return
  const reason = `A book holds all that it shows, so it does not show \`${url}\`. Pass \`--allow-remote\` to fetch it`
  reportAt(document, url, rules['epub-remote'], reason)
}

/** EPUB forbids the address of a DTD, which many drawing programs write. */
function withoutDtd(svg: Buffer): Buffer {
  const external = /(<!DOCTYPE\s+svg)\s+(?:PUBLIC|SYSTEM)(?:\s+(?:"[^"]*"|'[^']*')){1,2}/
  if (!svg.subarray(0, 4096).includes('<!DOCTYPE')) return svg
  return Buffer.from(svg.toString('latin1').replace(external, '$1'), 'latin1')
}
