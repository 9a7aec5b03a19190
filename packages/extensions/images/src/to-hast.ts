import {addProperties, type Lowerings} from '@snekdown/core'
import type {Filters} from '@snekdown/model'
import type {Image, ImageReference, RootContent} from 'mdast'

export const toHast: Lowerings = {image: styled, imageReference: styled}

function styled(image: Image | ImageReference): RootContent[] | undefined {
  const {width, height, filters} = image
  const style = [
    width && `width:${width}`,
    height && `height:${height}`,
    filters && `filter:${cssFilter(filters)}`
  ].filter(Boolean)
  if (style.length === 0) return undefined
  // Keep the filters as data, for the step that applies them to the pixels.
  const pixels = filters && {dataSnekFilters: JSON.stringify(filters)}
  return [addProperties({...image}, {style: style.join(';'), ...pixels})]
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
