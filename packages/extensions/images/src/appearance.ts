import {idsOf, type Run, type Site} from '@snekdown/core'
import {type Field, fields, readMetadata, type Values} from '@snekdown/metadata/toolkit'
import type {Image, ImageReference} from 'mdast'

const size: Field<string> = {
  expected: 'a number of pixels, a CSS length such as `42%`, or `auto`',
  read(typed) {
    const value = String(typed).toLowerCase()
    if (/^\d+(?:\.\d+)?$/.test(value)) return `${value}px`
    return value === 'auto' || fields.isCssLength(value) ? value : undefined
  }
}

const page: Field<number> = {
  expected: 'the number of a page, from 1',
  read: (typed) => (/^[1-9]\d{0,5}$/.test(String(typed)) ? Number(typed) : undefined)
}

const imageFields = {
  id: fields.id,
  alt: fields.text,
  short: fields.text,
  ...fields.placement,
  page,
  width: size,
  height: size,
  brightness: fields.number(-255, 255),
  contrast: fields.number(-100, 10_000),
  huerotate: fields.number(-3600, 3600),
  grayscale: fields.flag,
  invert: fields.flag
}

/** Give an image the size and filters in its metadata. The other values are for the caller to place. */
export function applyMetadata(
  run: Run,
  image: Image | ImageReference,
  site: Site
): Pick<Values<typeof imageFields>, 'id' | 'alt' | 'short' | 'page' | 'place' | 'wide'> {
  const {id, alt, short, page, place, wide, width, height, ...filters} = readMetadata(
    run,
    image.metadata,
    imageFields,
    site
  )
  if (width) image.width = width
  if (height) image.height = height
  if (Object.values(filters).some(Boolean)) image.filters = filters
  return {id: id && idsOf(run).claim(id, site), alt, short, page, place, wide}
}
