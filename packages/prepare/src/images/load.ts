import type {Job} from '@snekdown/compiler'
import {assetsOf, defineState, imageKey, type Site} from '@snekdown/core'
import {jobOf, type PreparedDocument} from '../document.ts'
import {detectFormat, isEps} from './formats.ts'
import {prepareWithLinked} from './linked.ts'
import {prepareNamedPage} from './pdf-pages.ts'
import {type ImageRequest, type PreparedImage, prepareImage} from './prepare.ts'
import {readImage} from './read.ts'

export interface ImageUse extends ImageRequest {
  /** Starts from the entry's folder. */
  url: string
  /** The markup of a drawing that has no file. `url` is then only its name. */
  svg?: string
  /** Where a message points. @default the URL's first use in the document */
  site?: Site | undefined
}

/** Enough to keep the cores and the network busy, and few enough to fit in memory. */
const defaultImagesAtOnce = 4

const preparedOf = defineState(() => new Map<string, Promise<PreparedImage | undefined>>())

/**
 * Prepare images side by side. Equal uses share one result, and messages keep their order. An image
 * is absent if it is remote and the network is off, or if it cannot be used, which is reported.
 */
export async function loadImages(
  document: PreparedDocument,
  uses: readonly ImageUse[]
): Promise<(PreparedImage | undefined)[]> {
  const job = jobOf(document)
  const queue = uses.values()
  async function work(): Promise<void> {
    for (const use of queue) await Promise.allSettled([prepareOnce(job, use)])
  }
  await Promise.all(Array.from({length: job.imagesAtOnce ?? defaultImagesAtOnce}, work))

  const images: (PreparedImage | undefined)[] = []
  for (const use of uses) {
    const report = (error: unknown): undefined => job.run.reportUnusable(error, siteOf(job, use))
    images.push(await prepareOnce(job, use).catch(report))
  }
  return images
}

function prepareOnce(job: Job, use: ImageUse): Promise<PreparedImage | undefined> {
  const prepared = preparedOf(job.run)
  const key = JSON.stringify({...use, site: undefined})
  const image = prepared.get(key) ?? prepare(job, use)
  prepared.set(key, image)
  return image
}

async function prepare(job: Job, use: ImageUse): Promise<PreparedImage | undefined> {
  const {url, svg} = use
  if (svg) return prepareImage(job, {name: url, stem: url, bytes: Buffer.from(svg)}, use)
  const site = siteOf(job, use)
  let file = await readImage(job.run, url, site)
  if (file && isEps(file.bytes)) file = await (await import('./eps.ts')).epsAsPdf(job, file)
  if (file && detectFormat(file.bytes) === 'pdf') return prepareNamedPage(job, file, use, site)
  return file && prepareWithLinked(job, file, use, site)
}

function siteOf({run}: Job, {url, site}: ImageUse): Site {
  return site ?? assetsOf(run).images.get(imageKey(url)) ?? {source: run.entry}
}
