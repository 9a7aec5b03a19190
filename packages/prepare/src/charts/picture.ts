import sharp, {type OutputInfo} from 'sharp'
import {pageWidth} from './page.ts'

/** Device pixels in a CSS pixel, which gives about 300 dots per inch on a page. */
export const density = 3

export interface Picture {
  /** A `data:` URL. */
  url: string
  /** A share of the text's width. */
  width: string
}

/** A screenshot without its white margins. Nothing if it is all of one colour, but for a frame. */
export async function pictureOf(screenshot: Uint8Array): Promise<Picture | undefined> {
  const margin = 2 * density
  const {data, info} = await sharp(screenshot)
    .removeAlpha()
    .trim({background: '#fff', threshold: 1, lineArt: true})
    .raw()
    .toBuffer({resolveWithObject: true})
  if (isBlank(data, info, margin)) return undefined
  const png = await sharp(data, {raw: info})
    .extend({top: margin, right: margin, bottom: margin, left: margin, background: '#fff'})
    .png()
    .toBuffer()
  const share = Math.min(1, (info.width + 2 * margin) / density / pageWidth)
  return {
    url: `data:image/png;base64,${png.toString('base64')}`,
    width: `${Math.ceil(share * 100)}%`
  }
}

function isBlank(pixels: Buffer, {width, height, channels}: OutputInfo, frame: number): boolean {
  const at = (x: number, y: number): number => (y * width + x) * channels
  const first = pixels.subarray(at(frame, frame), at(width - frame, frame))
  for (let y = frame; y < height - frame; y++)
    if (!first.equals(pixels.subarray(at(frame, y), at(width - frame, y)))) return false
  return first.subarray(channels).equals(first.subarray(0, -channels))
}
