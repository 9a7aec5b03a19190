import type {Run} from '@snekdown/core'
import {detectFormat} from './formats.ts'
import {readHeader} from './header.ts'
import type {Size} from './pixels.ts'
import {readImage} from './read.ts'

/** Dots per inch, from more than a printer shows down to what still looks sharp. */
const resolutions = [450, 300, 250, 200, 175, 150]
/** Typst keeps every image decoded, at three or four bytes a pixel. */
const pixelBudget = 90e6

/** The size at which images fill `area`, in inches, as sharply as the memory allows. */
export async function choosePrintSize(
  run: Run,
  urls: readonly string[],
  area: Size
): Promise<Size> {
  const sizes: Size[] = []
  for (const url of new Set(urls)) {
    // Only the size is kept, since the files together may not fit in memory. Loading reports faults.
    const size = await measure(run, url).catch(() => undefined)
    if (size) sizes.push(size)
  }
  const pixelsWithin = (box: Size): number =>
    sizes.reduce((sum, {width, height}) => {
      const scale = Math.min(1, box.width / width, box.height / height)
      return sum + width * height * scale ** 2
    }, 0)
  return resolutions
    .map((dpi) => ({width: Math.round(area.width * dpi), height: Math.round(area.height * dpi)}))
    .reduce((larger, box) => (pixelsWithin(larger) <= pixelBudget ? larger : box))
}

async function measure(run: Run, url: string): Promise<Size | undefined> {
  const file = await readImage(run, url, {source: run.entry})
  const format = file && detectFormat(file.bytes)
  return format && readHeader(file.bytes, format)
}
