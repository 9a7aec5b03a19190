import {
  addProperties,
  blockElement,
  type Document,
  idsOf,
  inlineElement,
  type Site,
  text,
  type Visitors
} from '@snekdown/core'
import {fields, readMetadata} from '@snekdown/metadata/toolkit'
import type {Blockquote, Image, ImageReference, Paragraph} from 'mdast'
import type {SnekCaptioned} from './nodes.ts'

const tableFields = {id: fields.id, caption: fields.text}

/** Makes a `figure` of each captioned block, and of a lone image that has an id. */
export function makeFigures(document: Document): Visitors {
  return {snekCaptioned: (node, place) => [captionedFigure(node, place)], paragraph: imageFigure}

  function captionedFigure({children, metadata, position}: SnekCaptioned, site: Site): Blockquote {
    const [caption, content] = children
    const isTable = content.type === 'table'
    const values = isTable
      ? readMetadata(document, metadata, tableFields, site)
      : content.data?.snekListing
    if (values?.caption && caption.children.length === 0) caption.children = [text(values.caption)]

    const id = values?.id && idsOf(document).claim(values.id, site)
    const className = [isTable ? 'snek-table' : 'snek-listing']
    const parts = id || caption.children.length > 0 ? children : [content]
    return {...blockElement('figure', id ? {id, className} : {className}, parts), position}
  }

  /** The images extension has made a figure already, if it is on and there is a description. */
  function imageFigure(paragraph: Paragraph, site: Site): void {
    const [image, more] = paragraph.children
    if (more || paragraph.data?.hName) return
    if (image?.type !== 'image' && image?.type !== 'imageReference') return
    const id = takeId(image, site)
    if (!id) return

    const caption = image.children ?? (image.alt ? [text(image.alt)] : [])
    delete image.children
    paragraph.children.push(inlineElement('figcaption', {}, caption))
    paragraph.data = {...paragraph.data, hName: 'figure'}
    addProperties(paragraph, {id, className: ['snek-figure']})
  }

  function takeId(image: Image | ImageReference, site: Site): string | undefined {
    const properties = image.data?.hProperties
    if (properties?.id) {
      const id = String(properties.id)
      delete properties.id
      return id
    }
    const pairs = image.metadata?.pairs.filter(({key}) => key === 'id') ?? []
    const {id} = readMetadata(document, {raw: '', pairs}, {id: fields.id}, site)
    return id && idsOf(document).claim(id, site)
  }
}
