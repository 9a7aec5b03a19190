import {isUrl, siteOf} from '@snekdown/core'
import {type SnekDrawing, text} from '@snekdown/model'
import {type PreparedImage, pointsOf, reportUnfetched} from '@snekdown/prepare'
import type {Image, ImageReference} from 'mdast'
import {type Context, type InlineHandlers, paragraph, words} from '../context.ts'
import type {Block} from '../markup/blocks.ts'
import {run} from '../markup/runs.ts'
import {styles} from '../parts/style-list.ts'
import {element, schemas, w, type Xml} from '../xml.ts'
import {hyperlink} from './links.ts'

export const images = {image, imageReference: image} satisfies InlineHandlers

/** The share of a page's height that leaves room for a caption. */
const tallest = 0.82
const emusPerPoint = 12_700

/** One that cannot be shown leaves its description. */
function image(node: Image | ImageReference, context: Context): Xml[] {
  const {document, definitions} = context
  const {url = '', title} =
    (node.type === 'image' ? node : definitions.get(node.identifier.toUpperCase())) ?? {}
  const file = document.imageOf(node)
  if (context.copy) return []
  if (file) return [picture(file, {...node, title}, context)]
  if (!isUrl(url) && !url.startsWith('//')) return words(node.alt ?? '', context)
  reportUnfetched(document, url, siteOf(node) ?? context.site)
  return hyperlink(url, title, [text(node.alt || url)], context)
}

export function snekDrawing(node: SnekDrawing, context: Context): Block[] {
  const file = context.document.imageOf(node)
  const alt = String(node.svg.properties.ariaLabel ?? '')
  const shown = paragraph(file ? [picture(file, {alt}, context)] : words(alt, context), context)
  if (!node.title) return [{...shown, align: 'center'}]
  return [
    {...shown, style: styles.figure},
    paragraph(words(node.title, context), context, styles.captionBelow)
  ]
}

type Use = Pick<Image, 'alt' | 'title' | 'width' | 'height'>

/** In points: the size that the author gave a picture, or as much of that as fits. */
export function sizeOf(
  file: PreparedImage,
  use: Use,
  context: Context,
  share = tallest
): [number, number] {
  const room = {width: (context.width - context.indent) / 20, height: (context.height / 20) * share}
  const pixels = file.size ?? room
  const ratio = pixels.width / pixels.height
  const givenHeight = pointsOf(use.height, room.height)
  const widest = pointsOf(use.width, room.width) || (givenHeight ? Infinity : pixels.width * 0.75)
  const width = Math.min(widest, room.width, Math.min(givenHeight || Infinity, room.height) * ratio)
  return [width, width / ratio]
}

/** A picture in the line. */
export function picture(file: PreparedImage, use: Use, context: Context, share = tallest): Xml {
  const [cx, cy] = sizeOf(file, use, context, share).map((points) =>
    Math.max(Math.round(points * emusPerPoint), 1)
  )

  const {target, serial} = context.files.addImage(file)
  const names = {id: serial, name: `Picture ${serial}`, descr: use.alt || undefined}
  const content = element('pic:pic', {}, [
    element('pic:nvPicPr', {}, [element('pic:cNvPr', names), element('pic:cNvPicPr')]),
    element('pic:blipFill', {}, [
      element('a:blip', {'r:embed': context.relationships.add('image', target)}),
      element('a:stretch', {}, [element('a:fillRect')])
    ]),
    element('pic:spPr', {}, [
      element('a:xfrm', {}, [element('a:off', {x: 0, y: 0}), element('a:ext', {cx, cy})]),
      element('a:prstGeom', {prst: 'rect'})
    ])
  ])
  const inline = element('wp:inline', {distT: 0, distB: 0, distL: 0, distR: 0}, [
    element('wp:extent', {cx, cy}),
    element('wp:docPr', {...names, title: use.title || undefined}),
    element('wp:cNvGraphicFramePr', {}, [element('a:graphicFrameLocks', {noChangeAspect: 1})]),
    element('a:graphic', {}, [
      element('a:graphicData', {uri: `${schemas}/drawingml/2006/picture`}, [content])
    ])
  ])
  return run([w('drawing', {}, [inline])], context.format)
}
