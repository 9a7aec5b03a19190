import {addProperties, type Document, type Filters, idsOf, type Site} from '@snekdown/core'
import {type Field, fields, readMetadata} from '@snekdown/metadata/toolkit'
import type {Image, ImageReference} from 'mdast'

const size: Field<string> = {
  expected: 'a number of pixels, a CSS length such as `42%`, or `auto`',
  read(typed) {
    const value = String(typed).toLowerCase()
    if (/^\d+(?:\.\d+)?$/.test(value)) return `${value}px`
    return value === 'auto' || fields.isCssLength(value) ? value : undefined
  }
}

const imageFields = {
  id: fields.id,
  width: size,
  height: size,
  brightness: fields.number(-255, 255),
  contrast: fields.number(-100, 10_000),
  huerotate: fields.number(-3600, 3600),
  grayscale: fields.flag,
  invert: fields.flag
}

/** Turn an image's metadata into attributes. Returns its id, which is for the caller to place. */
export function applyMetadata(
  document: Document,
  image: Image | ImageReference,
  site: Site
): string | undefined {
  const {id, width, height, ...filters} = readMetadata(document, image.metadata, imageFields, site)
  const filter = cssFilter(filters)
  const style = [
    width && `width:${width}`,
    height && `height:${height}`,
    filter && `filter:${filter}`
  ].filter(Boolean)

  if (style.length > 0) addProperties(image, {style: style.join(';')})
  // For whatever changes the pixels further down the pipeline.
  if (filter) addProperties(image, {dataSnekFilters: JSON.stringify(filters)})
  return id && idsOf(document).claim(id, site)
}

/** The nearest that CSS comes: its brightness multiplies, so match it at middle grey. */
function cssFilter({brightness, contrast, huerotate, grayscale, invert}: Filters): string {
  const factor = (value: number): number => Math.max(0, Math.round(value * 1000) / 1000)
  return [
    brightness && `brightness(${factor(1 + brightness / 128)})`,
    contrast && `contrast(${factor(1 + contrast / 100)})`,
    huerotate && `hue-rotate(${huerotate}deg)`,
    grayscale && 'grayscale(1)',
    invert && 'invert(1)'
  ]
    .filter(Boolean)
    .join(' ')
}
