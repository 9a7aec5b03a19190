import type {Job} from '@snekdown/compiler'
import {Problem} from '@snekdown/core'
import type {PageRange} from '@snekdown/model'
import {rules} from '../rules.ts'
import type {Size} from './pixels.ts'
import type {ImageFile} from './read.ts'

export const pixelsPerPoint = 96 / 72

/** The size of each page of a PDF as it is shown, in CSS pixels. */
export async function pageSizes({cache}: Job, file: ImageFile): Promise<Size[]> {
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
export function pageNumbers(ranges: readonly PageRange[], count: number, name: string): number[] {
  return ranges.flatMap(({from, to = count}) => {
    const last = Math.max(from, to)
    if (last <= count) return Array.from({length: to - from + 1}, (_, index) => from + index)
    const reason = `\`${name}\` has no page ${last}. Its last page is ${count}`
    throw new Problem(rules['pdf-page-missing'], reason)
  })
}
