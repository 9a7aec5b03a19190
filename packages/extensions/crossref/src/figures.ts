import {idsOf, isDrawn, type Place, type Run, type Site, type Visitors} from '@snekdown/core'
import {fields, readMetadata} from '@snekdown/metadata/toolkit'
import {idOf, loneImage, type SnekCaption, type SnekFigure, text} from '@snekdown/model'
import type {Image, ImageReference, Paragraph} from 'mdast'
import type {SnekCaptioned} from './nodes.ts'

/** Makes a figure of each captioned block, and of a lone image that has an id. */
export function makeFigures(run: Run): Visitors {
  return {snekCaptioned: (node, place) => [captionedFigure(node, place)], paragraph: imageFigure}

  function captionedFigure({children, position}: SnekCaptioned, site: Site): SnekFigure {
    const [caption, content] = children
    const values = content.data?.snekListing
    if (values?.caption && caption.children.length === 0) caption.children = [text(values.caption)]

    const id = values?.id && idsOf(run).claim(values.id, site)
    const kind = isDrawn(run, content) ? 'figure' : 'listing'
    const both = kind === 'figure' ? [content, caption] : children
    const parts = id || caption.children.length > 0 ? both : [content]
    return {type: 'snekFigure', kind, id, children: parts, position}
  }

  /** The images extension has made a figure already, if it is on and there is a description. */
  function imageFigure(paragraph: Paragraph, place: Place): SnekFigure[] | undefined {
    const image = loneImage(paragraph)
    if (!image || paragraph.data?.hName || place.parent.type === 'snekFigure') return undefined
    const id = takeId(image, place)
    if (!id) return undefined

    const description = image.children ?? (image.alt ? [text(image.alt)] : [])
    const caption: SnekCaption = {type: 'snekCaption', children: description}
    delete image.children
    const {position} = paragraph
    const pairs = image.metadata?.pairs.filter(({key}) => key in fields.placement) ?? []
    const placement = readMetadata(run, {raw: '', pairs}, fields.placement, place)
    return [
      {
        type: 'snekFigure',
        kind: 'figure',
        id,
        ...placement,
        children: [paragraph, caption],
        position
      }
    ]
  }

  function takeId(image: Image | ImageReference, site: Site): string | undefined {
    const claimed = idOf(image)
    if (claimed) {
      delete image.id
      delete image.data?.hProperties?.id
      return claimed
    }
    const pairs = image.metadata?.pairs.filter(({key}) => key === 'id') ?? []
    const {id} = readMetadata(run, {raw: '', pairs}, {id: fields.id}, site)
    return id && idsOf(run).claim(id, site)
  }
}
