import {type Limits, limitProblem} from '@snekdown/core'
import type {Filters} from '@snekdown/model'
import sharp, {type Metadata, type Sharp} from 'sharp'
import {decodeBmp, encodeBmp} from './codecs/bmp.ts'
import {decodeIconBitmap, encodeIco, largestIcon} from './codecs/ico.ts'
import {decodePnm, encodePnm} from './codecs/pnm.ts'
import {applyFilters} from './filters.ts'
import type {ImageFormat} from './formats.ts'
import type {Pixels, Size} from './pixels.ts'

// Our own cache has the results, and this one would keep the decoded originals in memory.
sharp.cache(false)

/** What is to become of an image. */
export interface Recipe {
  from: ImageFormat
  to: ImageFormat
  animated: boolean
  maxWidth: number
  maxHeight: number
  upright: boolean
  filters: Filters | undefined
  /** Whether it goes into a PDF. */
  isPrinted: boolean
}

/** The new file, or nothing if the image is as the recipe wants it already. */
export async function convert(
  bytes: Buffer,
  recipe: Recipe,
  limits: Limits
): Promise<Buffer | undefined> {
  const {from, to, maxWidth, maxHeight, filters} = recipe
  const density = from === 'svg' ? chooseDensity(await measureSvg(bytes)) : undefined
  const image = open(bytes, recipe, density)
  const metadata = await image.metadata()
  if (metadata.width * metadata.height > limits.pixels) throw limitProblem(limits, 'pixels')

  const {width, height} = metadata.autoOrient
  const frames = recipe.animated ? (metadata.pages ?? 1) : 1
  const tooLarge = width > maxWidth || height / frames > maxHeight
  const mustTurn = recipe.upright && (metadata.orientation ?? 1) > 1
  if (!tooLarge && !mustTurn && !filters && from === to) return undefined

  if (tooLarge) {
    image.resize({
      width: Math.min(width, maxWidth),
      height: Math.min(height, maxHeight),
      fit: 'inside'
    })
  }
  image.toColourspace('srgb')
  const result = filters ? imageOf(applyFilters(await pixelsOf(image), filters), frames) : image
  return encode(result, recipe, frames, metadata)
}

export async function measureSvg(svg: Buffer): Promise<Size> {
  const {width, height} = await sharp(svg).metadata()
  return {width, height}
}

const longestSide = 4000

/** Three dots for each CSS pixel of a drawing, unless that makes a side too long. */
function chooseDensity({width, height}: Size): number {
  return Math.max(72 * Math.min(3, longestSide / Math.max(width, height)), 1)
}

function open(bytes: Buffer, {from, animated}: Recipe, density = 72): Sharp {
  if (from === 'bmp') return imageOf(decodeBmp(bytes))
  if (from === 'pnm') return imageOf(decodePnm(bytes))
  const icon = from === 'ico' ? largestIcon(bytes) : undefined
  if (icon && !icon.isPng) return imageOf(decodeIconBitmap(icon))
  // The caller applies the pixel limit, with a message that names the option.
  const options = {animated, density, autoOrient: !animated, limitInputPixels: false}
  return sharp(icon?.bytes ?? bytes, {...options, failOn: 'error'})
}

function imageOf({data, width, height, channels}: Pixels, frames = 1): Sharp {
  const pages = frames > 1 ? {pageHeight: height / frames} : {}
  return sharp(data, {raw: {width, height, channels, ...pages}, limitInputPixels: false})
}

async function pixelsOf(image: Sharp): Promise<Pixels> {
  const {data, info} = await image.raw({depth: 'uchar'}).toBuffer({resolveWithObject: true})
  return {data, width: info.width, height: info.height, channels: info.channels === 4 ? 4 : 3}
}

async function encode(
  image: Sharp,
  {from, to, isPrinted}: Recipe,
  frames: number,
  {delay, loop}: Metadata
): Promise<Buffer> {
  const timing = frames > 1 ? {delay, loop} : {}
  // A PDF's images are in memory several times over, and print shows no difference.
  const quality = isPrinted ? 80 : 90
  const onWhite = (): Sharp => image.flatten({background: 'white'})

  switch (to) {
    case 'jpeg':
      return onWhite().jpeg({quality}).toBuffer()
    case 'gif':
      return image.gif({...timing, keepDuplicateFrames: true}).toBuffer()
    case 'webp':
      return image.webp({...timing, quality}).toBuffer()
    case 'avif':
      return image.avif({quality: 70, effort: 2}).toBuffer()
    case 'bmp':
      return encodeBmp(await pixelsOf(image))
    case 'ico': {
      const {data, info} = await image.ensureAlpha().png().toBuffer({resolveWithObject: true})
      return encodeIco(data, info)
    }
    case 'pnm':
      return encodePnm(await pixelsOf(onWhite()))
    default:
      // Filtering takes time. It does little for a drawing, and a PDF compresses the pixels anew.
      return image
        .png({adaptiveFiltering: from !== 'svg' && !isPrinted, compressionLevel: isPrinted ? 3 : 6})
        .toBuffer()
  }
}
