// The images of a format that holds them, read by our loader so that Pandoc reads none of its own.

import type {Job} from '@snekdown/compiler'
import {isUrl, mayFetch, reasonOf, siteOf} from '@snekdown/core'
import type {PreparedImage} from '@snekdown/prepare'
import {readHeader} from '@snekdown/prepare'
import type {ImageFormat} from '@snekdown/prepare/formats'
import {loadImages} from '@snekdown/prepare/load'
import {pointsOf} from './lengths.ts'
import type {PictureUse} from './pictures.ts'
import {rules} from './rules.ts'

/** The width and height of a page's text, in points. It fits both A4 and Letter. */
export const textArea = {width: 420, height: 560}

export interface Bitmap {
  image: PreparedImage
  /** In points. */
  width: number
  height: number
}

/** Dots for each CSS pixel of a drawing: 288 to the inch. */
const sharpness = 3
const longestSide = 4000

/** Each image that can be shown, at the size that it is to have. The rest is reported. */
export async function bitmapsOf(
  job: Job,
  uses: readonly PictureUse[]
): Promise<Map<PictureUse, Bitmap>> {
  const {run} = job
  const formats: ImageFormat[] = ['png', 'jpeg', 'svg']
  const requests = uses.map(({node, url}) => {
    const filters = node.type === 'snekDrawing' ? undefined : node.filters
    return {url, filters, formats, forPrint: true, site: siteOf(node)}
  })
  const images = await loadImages(job, requests)
  const made = new Map<PreparedImage, Promise<Bitmap>>()
  const bitmaps = new Map<PictureUse, Bitmap>()

  for (const [index, use] of uses.entries()) {
    const image = images[index]
    const lose = (reason: string): void =>
      run.report(rules['pandoc-content-lost'], reason, siteOf(use.node) ?? {source: run.entry})
    if (image) {
      const bitmap = made.get(image) ?? bitmapOf(job, image)
      made.set(image, bitmap)
      await bitmap.then(
        (natural) => bitmaps.set(use, fitted(natural, use)),
        (error) => lose(`This image cannot be drawn: ${reasonOf(error).trim()}. Save it as PNG`)
      )
    } else if ((isUrl(use.url) || use.url.startsWith('//')) && !mayFetch(run.options)) {
      lose(
        `This format holds its images, so \`${use.url}\` is only linked. Pass \`--allow-remote\` to fetch it`
      )
    }
  }
  return bitmaps
}

async function bitmapOf({cache}: Job, image: PreparedImage): Promise<Bitmap> {
  const header = readHeader(image.bytes, image.format)
  if (header && !header.hasExif)
    return {image, width: header.width * 0.75, height: header.height * 0.75}

  const {default: sharp} = await import('sharp')
  const {autoOrient, orientation = 1} = await sharp(image.bytes).metadata()
  const {width, height} = autoOrient
  const size = {width: width * 0.75, height: height * 0.75}
  if (image.format !== 'svg') {
    // TeX does not turn a photograph as its EXIF data asks.
    if (orientation === 1) return {image, ...size}
    return {image: {...image, bytes: await sharp(image.bytes).autoOrient().toBuffer()}, ...size}
  }
  const density = Math.max(72 * Math.min(sharpness, longestSide / Math.max(width, height)), 1)
  const bytes = await cache.remember('image', [image.bytes, `png ${density}`], () =>
    sharp(image.bytes, {density}).png().toBuffer()
  )
  return {image: {bytes, format: 'png', mediaType: 'image/png', changed: true}, ...size}
}

function fitted(natural: Bitmap, use: PictureUse): Bitmap {
  const room = textArea.width * use.share
  const ratio = natural.width / natural.height
  const givenHeight = pointsOf(use.height, textArea.height)
  const width = pointsOf(use.width, room) || (givenHeight ? givenHeight * ratio : natural.width)
  const height = givenHeight || width / ratio
  const scale = Math.min(1, room / width, textArea.height / height)
  return {image: natural.image, width: width * scale, height: height * scale}
}
