import {isUrl} from '@snekdown/core'
import {loneImage, type SnekCaption, type SnekFigure} from '@snekdown/model'
import type {Image, ImageReference} from 'mdast'
import {anchorFor, type Context, type Handlers, siteFor} from '../context.ts'
import {lengthOf} from '../css.ts'
import {call, markup, named, string, tallCall} from '../syntax.ts'
import {linkOutside} from './inline.ts'

const kinds = new Map([
  ['table', 'table'],
  ['listing', 'raw']
])

export const figures = {
  image: (node, context) => `#box[${picture(node, context)}]`,
  imageReference: (node, context) => `#box[${picture(node, context)}]`,

  snekDrawing(node, context) {
    const {svg, title} = node
    const file = context.document.imageOf(node)
    if (!file) return ''
    const image = call('image', [
      context.placeImage(file),
      `alt: ${string(String(svg.properties.ariaLabel))}`
    ])
    const content = `${context.draft.mark(siteFor(node, context))}#fitted(${image})`
    if (!title) return `#centered[${content}]`
    return `#figure(kind: image, caption: [${markup(title)}])[${content}]`
  },

  snekFigure(node, context) {
    const kind = kinds.get(node.kind) ?? 'image'
    const isWhole = kind === 'image' && isPictures(node)
    const placement = isWhole && node.number !== undefined && placementIn(context)
    const anchor = anchorFor(node, context)
    const caption = node.children.find(
      (child): child is SnekCaption => child.type === 'snekCaption'
    )
    const isAbove = kind !== 'image'
    const writeCaption = (): string =>
      caption ? context.write(caption.children, {nested: true}) : ''

    // Footnotes are numbered in the order in which they are written.
    const above = isAbove ? writeCaption() : ''
    const content = contentOf(node, context)
    const text = above ? anchor + above : isAbove ? '' : writeCaption()
    const options = named({kind, placement, caption: text && `[${text}]`})
    const name = isWhole ? 'whole-figure' : 'figure'
    return `#${call(name, options, above ? content : anchor + content)}`
  }
} satisfies Handlers

/** From the upper half of a page, Typst floats a figure to the top, where a title may stand. */
function placementIn({nested, landscape, progress, sheet}: Context): string | undefined {
  if (nested || landscape) return undefined
  return progress.sinceChapter < sheet.capacity / 2 ? 'bottom' : 'auto'
}

/** Other content may be longer than a page, which a float cannot be. */
export function isPictures({children}: SnekFigure): boolean {
  return children.every((child) => {
    if (child.type === 'snekFigure') return isPictures(child)
    return child.type === 'snekCaption' || child.type === 'snekDrawing' || loneImage(child)
  })
}

function contentOf({children, columns}: SnekFigure, context: Context): string {
  const parts = children.filter((child) => child.type !== 'snekCaption')
  if (!columns && !parts.some(({type}) => type === 'snekFigure')) {
    return context.write(parts, {nested: true})
  }
  const cells = parts.map((part) => `[${context.write([part], {nested: true})}]`)
  return `#${tallCall('subfigures', [String(columns ?? 1), ...cells])}`
}

export function blockImage(image: Image | ImageReference, context: Context): string {
  return anchorFor(image, context) + picture(image, context)
}

function picture(node: Image | ImageReference, context: Context): string {
  const {document, draft, definitions} = context
  const source = node.type === 'image' ? node : definitions.get(node.identifier.toUpperCase())
  const url = source?.url ?? ''
  const alt = node.alt?.trim() || source?.title?.trim()
  const file = document.imageOf(node)
  if (!file) {
    const text = markup(alt || url.slice(0, 200))
    return `#absent-image[${isUrl(url) ? linkOutside(url, text, context) : text}]`
  }
  const typedHeight = lengthOf(node.height)
  const height = typedHeight?.endsWith('%') ? undefined : typedHeight
  const width = lengthOf(node.width) ?? (!height && lengthOf(file.size?.width.toString()))
  const fit = Boolean(width && height) && '"contain"'
  const options = named({page: file.page, width, height, fit, alt: alt && string(alt)})
  const image = call('image', [context.placeImage(file), ...options])
  // An empty description says that the image is only decoration.
  return `${draft.mark(siteFor(node, context))}#fitted(${alt ? image : `pdf.artifact(${image})`})`
}
