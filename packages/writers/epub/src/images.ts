import {isUrl, splitUrl} from '@snekdown/core'
import type {ImageFormat, PreparedDocument, PreparedImage} from '@snekdown/prepare'
import {eachHast, element, placeImages, reportAt, urlOfNamedFile} from '@snekdown/prepare'
import {loadImages} from '@snekdown/prepare/load'
import type {Root} from 'hast'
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
  const book: Root = {type: 'root', children: chapters.map(({body}) => body)}
  await placeImages(book, document, {formats, place: (image) => addImage(media, image).file})

  const packed = new Set(media.resources.map(({file}) => file))
  const linked = new Set<unknown>()
  eachHast(book, (node) => {
    if (node.type !== 'element') return
    const {tagName, properties, children} = node
    if (tagName === 'a' || linked.has(node)) for (const child of children) linked.add(child)
    if (tagName !== 'img' && tagName !== 'image') return
    const url = String(properties.src ?? properties.xLinkHref ?? '')
    if (packed.has(splitUrl(url)[0])) return
    const isRemote = isUrl(url) || url.startsWith('//')
    if (isRemote) reportRemote(document, url)
    const href = isRemote && !linked.has(node) ? url : undefined
    const words = String(properties.alt || (isRemote ? url : ''))
    const standIn = element(href ? 'a' : 'span', {id: properties.id, href}, [words])
    Object.assign(node, tagName === 'img' ? standIn : element('g'))
  })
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

  const [image] = await loadImages(document, [{url, formats, site}])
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
