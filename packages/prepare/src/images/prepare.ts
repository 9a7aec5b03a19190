import type {Job} from '@snekdown/compiler'
import {limitProblem, Problem, reasonOf} from '@snekdown/core'
import type {Filters} from '@snekdown/model'
import {rules} from '../rules.ts'
import {largestIconSide} from './codecs/ico.ts'
import type {Recipe} from './convert.ts'
import {browserFormats, detectFormat, type ImageFormat, mediaTypes} from './formats.ts'
import {type Header, readHeader} from './header.ts'
import {cutShort, type Size} from './pixels.ts'
import {withoutPosition} from './position.ts'
import type {ImageFile} from './read.ts'

export interface ImageRequest {
  filters?: Filters | undefined
  /** Of a PDF, counted from 1. @default 1 */
  page?: number | undefined
  /** What the output can show. SVG and PDF become each other, and the rest PNG. @default all but PDF */
  formats?: readonly ImageFormat[] | undefined
  /** No browser will draw it, so an SVG must do without HTML and the newer parts of CSS. */
  forPrint?: boolean | undefined
  /** The output ignores EXIF orientation, so the pixels must be upright. */
  upright?: boolean | undefined
  /** The most pixels that are of use. A larger image is scaled down. */
  maxSize?: Size | undefined
}

export interface PreparedImage {
  /** The name of the original, without its extension. */
  stem: string
  bytes: Buffer
  format: ImageFormat
  mediaType: string
  /** Its natural size in CSS pixels. An SVG file states its own. */
  size: Size | undefined
  /** Which page to show, if it is a PDF. `bytes` are the whole file. */
  page?: number | undefined
  /** Whether the bytes differ from the file's. */
  changed: boolean
  /** Whether the pixels were made anew, with the filters in them. */
  converted: boolean
}

/** Changes an SVG so that it shows on its own. Nothing if it needs no change. */
export type RepairSvg = (svg: Buffer) => Promise<Buffer | undefined>

/** An image file as the request and the settings want it. Throws a `Problem` if it is none. */
export async function prepareImage(
  job: Job,
  file: ImageFile,
  request: ImageRequest,
  repair?: RepairSvg
): Promise<PreparedImage> {
  const format = detectFormat(file.bytes)
  if (!format) {
    const reason = `\`${file.name}\` is not an image in a known format. Save it as PNG, JPEG or SVG`
    throw new Problem(rules['image-invalid'], reason)
  }
  try {
    const cleared = withoutPosition(file.bytes)
    const bytes = (format === 'svg' && (await repair?.(cleared))) || cleared
    const image = await fit(job, bytes, format, request)
    const changed = image.bytes !== file.bytes
    return {...image, stem: file.stem, mediaType: mediaTypes[image.format], changed}
  } catch (error) {
    if (error instanceof Problem) throw error
    // Reading past the end of a buffer throws a `RangeError`.
    const [cause] = reasonOf(error instanceof RangeError ? cutShort() : error).split(/:?\s*$/m)
    const reason = `Cannot use \`${file.name}\` as a ${format.toUpperCase()} image: ${cause}. Save it again from its source`
    throw new Problem(rules['image-invalid'], reason)
  }
}

type Fitted = Pick<PreparedImage, 'bytes' | 'format' | 'size' | 'converted'>

async function fit(
  job: Job,
  bytes: Buffer,
  format: ImageFormat,
  request: ImageRequest
): Promise<Fitted> {
  const {cache, run} = job
  // The PDFs that we write are of version 1.7, and cannot hold a newer one.
  const takesPdf = request.formats?.includes('pdf') && !bytes.subarray(0, 1024).includes('%PDF-2.')
  if (format === 'pdf' && !takesPdf) {
    const {page = 1} = request
    const draw = async (): Promise<string> => (await import('./pdf.ts')).pdfToSvg(bytes, page)
    return fit(job, await cache.remember('image', [bytes, `svg ${page}`], draw), 'svg', request)
  }

  const {formats = ['svg'], filters, forPrint} = request
  const goesToTypst = forPrint && (formats.includes('svg') || formats.includes('pdf'))
  if (format === 'svg' && goesToTypst && (await hangsTypst(job, bytes, formats)))
    return fit(job, bytes, format, {...request, formats: ['png']})
  if (format === 'svg' && !formats.includes('svg') && formats.includes('pdf') && !filters) {
    const draw = async (): Promise<Buffer> => (await import('./pdf.ts')).svgToPdf(bytes)
    const pdf = await cache.remember('image', [bytes, 'pdf'], draw)
    return {bytes: pdf, format: 'pdf', size: await svgSize(job, bytes), converted: true}
  }

  const header = readHeader(bytes, format)
  const pixels = header ? header.width * header.height : 1
  if (pixels > run.limits.pixels) throw limitProblem(run.limits, 'pixels')
  if (pixels <= 0) throw new Error('it has no pixels')
  const untouched = {bytes, format, size: header, converted: false}
  const recipe = chooseRecipe(job, format, header, request)
  if (!recipe) return untouched

  const key = [bytes, JSON.stringify([recipe, run.limits.pixels])]
  const result = await cache.remember('image', key, async () => {
    const {convert} = await import('./convert.ts')
    return (await convert(bytes, recipe, run.limits)) ?? ''
  })
  if (result.length === 0) return untouched
  const size = format === 'svg' ? await svgSize(job, bytes) : readHeader(result, recipe.to)
  return {bytes: result, format: recipe.to, size, converted: true}
}

async function hangsTypst(
  {cache, run}: Job,
  svg: Buffer,
  formats: readonly ImageFormat[]
): Promise<boolean> {
  const markup = svg.toString()
  const hasRareText = /<(?:\w+:)?text\b/.test(markup) && /[^\0-\xff]|&#/.test(markup)
  if (!hasRareText && !markup.includes('image/svg+xml')) return false
  // An SVG that stays one is drawn in the document's font.
  const fonts = (formats.includes('svg') && run.settings.get('pdf.font')) || []
  const outcome = await cache.remember('image', [svg, `trial ${fonts}`], async () =>
    String(await (await import('./trial.ts')).typstFinishes({svg, fonts}))
  )
  return String(outcome) === 'false'
}

async function svgSize({cache}: Job, svg: Buffer): Promise<Size> {
  const json = await cache.remember('image', [svg, 'size'], async () => {
    const {measureSvg} = await import('./convert.ts')
    return JSON.stringify(await measureSvg(svg))
  })
  return JSON.parse(json.toString())
}

/** Nothing for an image that stays as it is, so that sharp is not even loaded. */
function chooseRecipe(
  {run: {settings}}: Job,
  from: ImageFormat,
  header: Header | undefined,
  {filters, formats, maxSize, upright = false}: ImageRequest
): Recipe | undefined {
  const {width = 0, height = 0, animated = false, turned = false} = header ?? {}
  const moves = (format: ImageFormat): boolean => format === 'gif' || format === 'webp'
  const isShown = (format: ImageFormat): boolean => formats?.includes(format) ?? true
  // A drawing would lose its sharpness, and sharp drops the frames of a PNG or an AVIF.
  if (isShown(from) && (!header || (animated && !moves(from)))) return undefined

  let to = settings.get('images.format') ?? (browserFormats.includes(from) ? from : 'png')
  if (!header || (animated && !moves(to))) to = from
  if (!isShown(to)) to = animated && moves(from) && isShown('gif') ? 'gif' : 'png'

  const side = to === 'ico' ? largestIconSide : Infinity
  const limit = (...limits: (number | undefined)[]): number =>
    header ? Math.min(side, ...limits.map((one) => one ?? side)) : side
  const maxWidth = limit(settings.get('images.max_width'), maxSize?.width)
  const maxHeight = limit(settings.get('images.max_height'), maxSize?.height)

  const mayTurn = turned && (upright || height > maxWidth || width > maxHeight)
  const mayChange = filters || from !== to || mayTurn || width > maxWidth || height > maxHeight
  // Only a decoder can tell whether an AVIF is whole.
  if (!mayChange && from !== 'avif') return undefined
  const isPrinted = maxSize !== undefined
  return {
    from,
    to,
    // A page shows only the first frame.
    animated: animated && moves(to) && !isPrinted,
    maxWidth,
    maxHeight,
    filters,
    upright,
    isPrinted
  }
}
