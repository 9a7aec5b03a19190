import type {Job} from '@snekdown/compiler'
import {assetsOf, defineState, imageKey, type Site, siteOf as siteOfNode} from '@snekdown/core'
import type {SnekIncludedPages} from '@snekdown/model'
import {jobOf, type PreparedDocument} from '../document.ts'
import {rules} from '../rules.ts'
import {detectFormat} from './formats.ts'
import {prepareWithLinked} from './linked.ts'
import {pageNumbers, pageSizes} from './pdf-pages.ts'
import {type ImageRequest, type PreparedImage, prepareImage} from './prepare.ts'
import {type ImageFile, readImage} from './read.ts'

export interface ImageUse extends ImageRequest {
  /** Starts from the entry's folder. */
  url: string
  /** The markup of a drawing that has no file. `url` is then only its name. */
  svg?: string
  /** Where a message points. @default the URL's first use in the document */
  site?: Site | undefined
}

/** Enough to keep the cores and the network busy, and few enough to fit in memory. */
const imagesAtOnce = 4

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
  await Promise.all(Array.from({length: imagesAtOnce}, work))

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
  const file = await readImage(job.run, url, site)
  if (file && detectFormat(file.bytes) === 'pdf') return preparePage(job, file, use, site)
  return file && prepareWithLinked(job, file, use, site)
}

/** The page of a PDF that its URL names, as in `plots.pdf#page=2`. */
async function preparePage(
  job: Job,
  file: ImageFile,
  use: ImageUse,
  site: Site
): Promise<PreparedImage> {
  const sizes = await pageSizes(job, file)
  const named = /#page=([1-9]\d*)$/.exec(use.url)?.[1]
  const [page = 1] = pageNumbers([{from: Number(named ?? 1)}], sizes.length, file.name)
  if (!named && sizes.length > 1) {
    const reason = `\`${file.name}\` has ${sizes.length} pages, and only the first is shown. Choose one with \`page=1\`, or include them all with \`<[${file.name}]\``
    job.run.report(rules['pdf-page-unchosen'], reason, site)
  }
  const image = await prepareImage(job, file, {...use, page})
  return {...image, size: image.size ?? sizes[page - 1], ...(image.format === 'pdf' && {page})}
}

/** A use for each page that a document includes. None if the file cannot be used. */
export async function includedPages(job: Job, node: SnekIncludedPages): Promise<ImageUse[]> {
  const {url, pages = [{from: 1}]} = node
  const site = siteOf(job, {url, site: siteOfNode(node)})
  try {
    const file = await readImage(job.run, url, site)
    if (!file) return []
    const {length} = await pageSizes(job, file)
    return pageNumbers(pages, length, file.name).map((page) => ({url: `${url}#page=${page}`, site}))
  } catch (error) {
    job.run.reportProblem(error, site)
    return []
  }
}

function siteOf({run}: Job, {url, site}: ImageUse): Site {
  return site ?? assetsOf(run).images.get(imageKey(url)) ?? {source: run.entry}
}
