import {jobOf, type PreparedDocument} from '../document.ts'
import {readHeader} from './header.ts'
import type {PreparedImage} from './prepare.ts'

export interface Bitmap {
  image: PreparedImage
  /** In points. */
  width: number
  height: number
}

/** Dots for each CSS pixel of a drawing: 288 to the inch. */
const sharpness = 3
const longestSide = 4000

/** An image as pixels, upright, with its natural size. */
export async function bitmapOf(document: PreparedDocument, image: PreparedImage): Promise<Bitmap> {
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
  const bytes = await jobOf(document).cache.remember('image', [image.bytes, `png ${density}`], () =>
    sharp(image.bytes, {density}).png().toBuffer()
  )
  return {image: {bytes, format: 'png', mediaType: 'image/png', changed: true}, ...size}
}
