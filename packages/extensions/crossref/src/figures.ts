import {idsOf, isDrawn, type Place, type Run, type Site, type Visitors} from '@snekdown/core'
import {fields, readMetadata, type Values} from '@snekdown/metadata/toolkit'
import {idOf, loneImage, type SnekCaption, type SnekFigure, text} from '@snekdown/model'
import type {Image, ImageReference, Paragraph} from 'mdast'
import type {SnekCaptioned} from './nodes.ts'

const tableFields = {id: fields.id, caption: fields.text, short: fields.text, ...fields.placement}

/** Makes a figure of each captioned block, and of a lone image that has an id. */
export function makeFigures(run: Run): Visitors {
  return {snekCaptioned: (node, place) => [captionedFigure(node, place)], paragraph: imageFigure}

  function captionedFigure({children, metadata, position}: SnekCaptioned, site: Site): SnekFigure {
    const [caption, content] = children
    const isTable = content.type === 'table'
    const values: Partial<Values<typeof tableFields>> | undefined = isTable
      ? readMetadata(run, metadata, tableFields, site)
      : content.data?.snekListing
    if (values?.caption && caption.children.length === 0) caption.children = [text(values.caption)]

    const id = values?.id && idsOf(run).claim(values.id, site)
    const kind = isTable ? 'table' : isDrawn(run, content) ? 'figure' : 'listing'
    const both = kind === 'figure' ? [content, caption] : children
    const parts = id || caption.children.length > 0 ? both : [content]
    const short = values?.short && {short: values.short}
    const placement = {
      ...(values?.place && {place: values.place}),
      ...(values?.wide && {wide: true})
    }
    return {type: 'snekFigure', kind, id, ...short, ...placement, children: parts, position}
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
    return [{type: 'snekFigure', kind: 'figure', id, children: [paragraph, caption], position}]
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
