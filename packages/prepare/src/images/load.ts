import type {Job} from '@snekdown/compiler'
import {
  absoluteImagePath,
  assetsOf,
  decodeUrl,
  defineState,
  imageKey,
  imagePath,
  isDiskUrl,
  isRelativeUrl,
  isUrl,
  mayFetch,
  runTask,
  type Site
} from '@snekdown/core'
import {jobOf, type PreparedDocument} from '../document.ts'
import {asBuffer, detectFormat} from './formats.ts'
import {readHeader} from './header.ts'
import {type ImageFile, prepareWithLinked} from './linked.ts'
import type {Size} from './pixels.ts'
import type {ImageRequest, PreparedImage} from './prepare.ts'

export interface ImageUse extends ImageRequest {
  /** Starts from the entry's folder. */
  url: string
  /** Where a message points. @default the URL's first use in the document */
  site?: Site | undefined
}

/** Enough to keep the cores and the network busy, and few enough to fit in memory. */
const imagesAtOnce = 4

const preparedOf = defineState(() => new Map<string, Promise<PreparedImage | undefined>>())

/**
 * An image with the settings and filters applied. Nothing if it has to stay a link: it is remote
 * and the network is off, or it cannot be used, which is reported.
 */
export async function loadImage(
  document: PreparedDocument,
  use: ImageUse
): Promise<PreparedImage | undefined> {
  const job = jobOf(document)
  try {
    return await prepareOnce(job, use)
  } catch (error) {
    return job.run.reportUnusable(error, siteOf(job, use))
  }
}

/** As `loadImage`, for a file that is used as it is, such as a PDF. */
export async function readImage(
  document: PreparedDocument,
  use: ImageUse
): Promise<Uint8Array | undefined> {
  const job = jobOf(document)
  try {
    return (await read(job, use))?.bytes
  } catch (error) {
    return job.run.reportUnusable(error, siteOf(job, use))
  }
}

/** As `loadImage`, side by side. Equal uses share one result, and messages keep their order. */
export async function loadImages(
  document: PreparedDocument,
  uses: readonly ImageUse[]
): Promise<(PreparedImage | undefined)[]> {
  const job = jobOf(document)
  const queue = uses.values()
  async function work(): Promise<void> {
    for (const use of queue) await Promise.allSettled([prepareOnce(job, use)])
  }
  await Promise.all(Array.from({length: imagesAtOnce}, work))

  const images: (PreparedImage | undefined)[] = []
  for (const use of uses) images.push(await loadImage(document, use))
  return images
}

/** Dots per inch, from more than a printer shows down to what still looks sharp. */
const resolutions = [450, 300, 250, 200, 175, 150]
/** Typst keeps every image decoded, at three or four bytes a pixel. */
const pixelBudget = 90e6

/** The size at which images fill `area`, in inches, as sharply as the memory allows. */
export async function printableSize(
  document: PreparedDocument,
  uses: readonly ImageUse[],
  area: Size
): Promise<Size> {
  const job = jobOf(document)
  const sizes: Size[] = []
  for (const use of new Map(uses.map((use) => [use.url, use])).values()) {
    try {
      // Only the size is kept, since the files together may not fit in memory.
      const file = await read(job, use)
      const bytes = asBuffer(file?.bytes ?? new Uint8Array())
      const format = detectFormat(bytes)
      const header = format && readHeader(bytes, format)
      if (!header) continue
      // A photograph may be turned upright, and then takes more of the page.
      const [short = 0, long = 0] = [header.width, header.height].sort((a, b) => a - b)
      sizes.push(header.hasExif ? {width: short, height: long} : header)
    } catch {
      // Loading the image reports it.
    }
  }
  const boxes = resolutions.map((dpi) => ({
    width: Math.round(area.width * dpi),
    height: Math.round(area.height * dpi)
  }))
  const pixelsWithin = (box: Size): number =>
    sizes.reduce((sum, {width, height}) => {
      const scale = Math.min(1, box.width / width, box.height / height)
      return sum + width * height * scale ** 2
    }, 0)
  return boxes.reduce((larger, box) => (pixelsWithin(larger) <= pixelBudget ? larger : box))
}

function prepareOnce(job: Job, use: ImageUse): Promise<PreparedImage | undefined> {
  const prepared = preparedOf(job.run)
  const key = JSON.stringify([use.url, use.filters, use.formats, use.forPrint, use.maxSize])
  const image = prepared.get(key) ?? prepare(job, use)
  prepared.set(key, image)
  return image
}

async function prepare(job: Job, use: ImageUse): Promise<PreparedImage | undefined> {
  const file = await read(job, use)
  return file && prepareWithLinked(job, file, use, siteOf(job, use))
}

async function read(job: Job, use: ImageUse): Promise<ImageFile | undefined> {
  const {run} = job
  const {loader} = run
  const url = use.url.startsWith('//') ? `https:${use.url}` : use.url
  const site = siteOf(job, use)

  if (isUrl(url)) {
    return mayFetch(run.options)
      ? {name: url, location: url, bytes: (await runTask(loader.fetch(url))).bytes}
      : undefined
  }
  const data = /^data:[^,]*?(;base64)?,/i.exec(url)
  if (data) {
    const text = decodeUrl(url.slice(data[0].length))
    return {name: `${url.slice(0, 24)}…`, bytes: Buffer.from(text, data[1] ? 'base64' : 'utf8')}
  }
  if (assetsOf(run).missingImages.has(imageKey(url))) return undefined

  let path: string | undefined
  if (isRelativeUrl(url)) path = imagePath(run, url, site)
  else if (url.startsWith('/') || isDiskUrl(url)) path = absoluteImagePath(run, url, site)
  return path
    ? {name: run.reporter.name(path), location: path, bytes: loader.read(path)}
    : undefined
}

function siteOf({run}: Job, {url, site}: ImageUse): Site {
  return site ?? assetsOf(run).images.get(imageKey(url)) ?? {source: run.entry}
}
