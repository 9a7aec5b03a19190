import type {Job} from '@snekdown/compiler'
import {Problem, type Site, siteOf} from '@snekdown/core'
import type {PageRange, SnekIncludedPages} from '@snekdown/model'
import {rules} from '../rules.ts'
import {pixelsPerPoint, type Size} from './pixels.ts'
import {type ImageRequest, type PreparedImage, prepareImage} from './prepare.ts'
import {type ImageFile, readImage} from './read.ts'

/** The page that a URL names, as `plots.pdf#page=2` does. */
export function pageIn(url: string): number | undefined {
  return Number(/#page=(\d+)$/.exec(url)?.[1]) || undefined
}

/** A page of a PDF as a figure. */
export async function prepareNamedPage(
  job: Job,
  file: ImageFile,
  use: ImageRequest & {url: string},
  site: Site
): Promise<PreparedImage> {
  const sizes = await pageSizes(job, file)
  const named = pageIn(use.url)
  const [page = 1] = pageNumbers([{from: named ?? 1}], sizes.length, file.name)
  if (!named && sizes.length > 1) {
    const reason = `\`${file.name}\` has ${sizes.length} pages, and only the first is shown. Choose one with \`page=1\`, or include them all with \`<[${file.name}]\``
    job.run.report(rules['pdf-page-unchosen'], reason, site)
  }
  return preparePage(job, file, {...use, page}, sizes)
}

/** The pages that a document includes. None if the file cannot be used, which is reported. */
export async function prepareIncludedPages(
  job: Job,
  node: SnekIncludedPages,
  request: ImageRequest
): Promise<PreparedImage[]> {
  const site = siteOf(node) ?? {source: job.run.entry}
  const pages: PreparedImage[] = []
  try {
    const file = await readImage(job.run, node.url, site)
    if (!file) return []
    const sizes = await pageSizes(job, file)
    for (const page of pageNumbers(node.pages ?? [{from: 1}], sizes.length, file.name)) {
      pages.push(await preparePage(job, file, {...request, page}, sizes))
    }
  } catch (error) {
    job.run.reportProblem(error, site)
  }
  return pages
}

async function preparePage(
  job: Job,
  file: ImageFile,
  request: ImageRequest & {page: number},
  sizes: readonly Size[]
): Promise<PreparedImage> {
  const {page} = request
  const image = await prepareImage(job, file, request)
  return {...image, size: image.size ?? sizes[page - 1], ...(image.format === 'pdf' && {page})}
}

/** The size of each page of a PDF as it is shown, in CSS pixels. */
async function pageSizes({cache}: Job, file: ImageFile): Promise<Size[]> {
  try {
    const json = await cache.remember('image', [file.bytes, 'pages'], () => measure(file.bytes))
    return JSON.parse(json.toString())
  } catch {
    const reason = `Cannot use \`${file.name}\` as a PDF image: it is damaged or has a password. Save it again from its source`
    throw new Problem(rules['image-invalid'], reason)
  }
}

async function measure(bytes: Buffer): Promise<string> {
  const {PDFDocument} = await import('@cantoo/pdf-lib')
  const sizes = (await PDFDocument.load(bytes, {updateMetadata: false})).getPages().map((page) => {
    const box = page.getCropBox()
    const [width, height] = [box.width * pixelsPerPoint, box.height * pixelsPerPoint]
    return page.getRotation().angle % 180 ? {width: height, height: width} : {width, height}
  })
  return JSON.stringify(sizes)
}

/** The numbers of the pages in some ranges. Throws a `Problem` if the file lacks one. */
function pageNumbers(ranges: readonly PageRange[], count: number, name: string): number[] {
  return ranges.flatMap(({from, to = count}) => {
    const last = Math.max(from, to)
    if (last <= count) return Array.from({length: to - from + 1}, (_, index) => from + index)
    const reason = `\`${name}\` has no page ${last}. Its last page is ${count}`
    throw new Problem(rules['pdf-page-missing'], reason)
  })
}
