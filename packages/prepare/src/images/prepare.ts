import type {Job} from '@snekdown/compiler'
import {type Limits, limitProblem, Problem, reasonOf} from '@snekdown/core'
import type {Filters} from '@snekdown/model'
import {rules} from '../rules.ts'
import {largestIconSide} from './codecs/ico.ts'
import type {Recipe} from './convert.ts'
import {browserFormats, detectFormat, type ImageFormat, mediaTypes} from './formats.ts'
import {type Header, pngSize, readHeader} from './header.ts'
import {cutShort, type Size} from './pixels.ts'
import {withoutPosition} from './position.ts'

export interface ImageRequest {
  filters?: Filters | undefined
  /** The formats that the output can show. Any other becomes PNG. @default all */
  formats?: readonly ImageFormat[] | undefined
  /** No browser will draw it, so an SVG must do without HTML and the newer parts of CSS. */
  forPrint?: boolean | undefined
  /** The most pixels that are of use. A larger image is scaled down. */
  maxSize?: Size | undefined
}

export interface PreparedImage {
  bytes: Buffer
  format: ImageFormat
  mediaType: string
  /** Whether the bytes differ from the file's. */
  changed: boolean
  /** Whether the pixels were made anew, with the filters in them. */
  converted?: boolean
}

/** Apply the settings and filters to an image file. Throws a `Problem` if it is none. */
export async function prepareImage(
  job: Job,
  name: string,
  bytes: Buffer,
  request: ImageRequest
): Promise<PreparedImage> {
  const {limits} = job.run
  const from = detectFormat(bytes)
  if (!from) {
    const reason = `\`${name}\` is not an image in a known format. Save it as PNG, JPEG or SVG`
    throw new Problem(rules['image-invalid'], reason)
  }

  const header = await blamingFile(name, from, async () => checkedHeader(bytes, from, limits))
  const recipe = recipeFor(job, from, isAnimated(bytes, from, header), request)
  if (recipe && mayChange(header, recipe)) {
    const key = [bytes, JSON.stringify([recipe, limits.pixels])]
    const result = await job.cache.remember('image', key, async () => {
      const {convert} = await import('./convert.ts')
      return (await blamingFile(name, from, () => convert(bytes, recipe, limits))) ?? ''
    })
    const format = recipe.to
    if (result.length > 0)
      return {bytes: result, format, mediaType: mediaTypes[format], changed: true, converted: true}
  }
  const cleared = withoutPosition(bytes)
  return {bytes: cleared, format: from, mediaType: mediaTypes[from], changed: cleared !== bytes}
}

function checkedHeader(bytes: Buffer, format: ImageFormat, limits: Limits): Header | undefined {
  function check({width, height}: Size): void {
    if (width * height > limits.pixels) throw limitProblem(limits, 'pixels')
    if (width <= 0 || height <= 0) throw new Error('it has no pixels')
  }
  if (format === 'png') check(pngSize(bytes))
  const header = readHeader(bytes, format)
  if (header) check(header)
  return header
}

function isAnimated(bytes: Buffer, format: ImageFormat, header: Header | undefined): boolean {
  return format === 'avif' ? bytes.subarray(0, 48).includes('avis') : (header?.animated ?? false)
}

/** Nothing for an image that any change would spoil: a drawing, or frames that sharp drops. */
function recipeFor(
  {run: {settings}}: Job,
  from: ImageFormat,
  animated: boolean,
  {filters, formats, maxSize}: ImageRequest
): Recipe | undefined {
  const moves = (format: ImageFormat): boolean => format === 'gif' || format === 'webp'
  const isShown = (format: ImageFormat): boolean => formats?.includes(format) ?? true
  if (from === 'svg' || (animated && !moves(from) && isShown(from))) return undefined

  let to = settings.get('images.format') ?? (browserFormats.includes(from) ? from : 'png')
  if (animated && !moves(to)) to = from
  if (!isShown(to)) to = animated && moves(from) ? 'gif' : 'png'

  function bound(...limits: (number | undefined)[]): number | undefined {
    const known = [...limits, to === 'ico' ? largestIconSide : undefined].flatMap(
      (one) => one ?? []
    )
    return known.length > 0 ? Math.min(...known) : undefined
  }
  return {
    from,
    to,
    animated: animated && moves(from),
    maxWidth: bound(settings.get('images.max_width'), maxSize?.width),
    maxHeight: bound(settings.get('images.max_height'), maxSize?.height),
    filters,
    // A PDF's images are in memory several times over, and print shows no difference.
    quality: maxSize ? 80 : 90
  }
}

/** Where this is false, sharp is never loaded. */
function mayChange(header: Header | undefined, recipe: Recipe): boolean {
  const {from, to, filters, maxWidth = Infinity, maxHeight = Infinity} = recipe
  if (!header || filters || from !== to) return true
  const {width, height, hasExif = false} = header
  const exceeds = (across: number, down: number): boolean => across > maxWidth || down > maxHeight
  return exceeds(width, height) || (hasExif && exceeds(height, width))
}

async function blamingFile<Result>(
  name: string,
  format: ImageFormat,
  action: () => Promise<Result>
): Promise<Result> {
  try {
    return await action()
  } catch (error) {
    if (error instanceof Problem) throw error
    // Reading past the end of a buffer throws a `RangeError`.
    const [cause] = reasonOf(error instanceof RangeError ? cutShort() : error).split(/:?\s*$/m)
    const reason = `Cannot use \`${name}\` as a ${format.toUpperCase()} image: ${cause}. Save it again from its source`
    throw new Problem(rules['image-invalid'], reason)
  }
}
