import {
  isImageUrl,
  isRelativeUrl,
  mapHtmlUrls,
  mayHoldImage,
  noteImage,
  type Place,
  type Run,
  type Source,
  type Steps,
  splitUrl
} from '@snekdown/core'
import {loneImage, plainText, type SnekCaption, type SnekFigure, text} from '@snekdown/model'
import type {Html, Image, ImageReference, Paragraph} from 'mdast'
import {applyMetadata} from './appearance.ts'

type AnyImage = Image | ImageReference

export function renderImages(run: Run, figures: boolean): Steps {
  const captioned = new Map<AnyImage, [SnekFigure, SnekCaption]>()
  const described = new Map<AnyImage, string>()
  const definitions = new Map<string, {url: string; source: Source}>()

  return {
    collect: {
      paragraph: (node) => (figures ? makeFigure(node) : undefined),
      definition({identifier, url}, {source}) {
        if (!definitions.has(identifier)) definitions.set(identifier, {url, source})
      }
    },
    prepare: {image: prepareImage, imageReference: prepareImage, html: noteHtml},
    // By now the caption's citations, terms and references have their text.
    insert() {
      for (const [image, [, caption]] of captioned) image.alt = plainText(caption)
      for (const [image, alt] of described) image.alt = alt
    }
  }

  function makeFigure(paragraph: Paragraph): SnekFigure[] | undefined {
    const image = loneImage(paragraph)
    if (!image?.alt?.trim() || paragraph.data?.hName) return undefined

    const caption: SnekCaption = {
      type: 'snekCaption',
      children: image.children ?? [text(image.alt)]
    }
    const {position} = paragraph
    const figure: SnekFigure = {
      type: 'snekFigure',
      kind: 'figure',
      children: [paragraph, caption],
      position
    }
    delete image.children
    captioned.set(image, [figure, caption])
    return [figure]
  }

  function prepareImage(image: AnyImage, place: Place): void {
    if (image.children) {
      image.alt = altText(image)
      delete image.children
    }
    const {id, alt, short, page, place: position, wide} = applyMetadata(run, image, place)
    const [figure] = captioned.get(image) ?? []
    if (id) (figure ?? image).id = id
    if (figure && short) figure.short = short
    if (figure && position) figure.place = position
    if (figure && wide) figure.wide = wide
    if (alt !== undefined) described.set(image, alt)

    const target = image.type === 'image' ? image : definitions.get(image.identifier)
    if (target?.url) noteImage(run, target.url, place, 'source' in target ? target : place)
    // The fragment with which a PDF viewer opens a page. A reference's definition is shared.
    if (page && target)
      Object.assign(image, {type: 'image', url: `${splitUrl(target.url)[0]}#page=${page}`})
    if (image.type === 'image') useSlashes(image)
  }

  function noteHtml({value}: Html, place: Place): void {
    if (!mayHoldImage(value)) return
    mapHtmlUrls(value, (found) => {
      if (isImageUrl(found)) noteImage(run, found.url, place)
      return found.url
    })
  }
}

/** In a page, the backslashes of a path that was typed on Windows would lead nowhere. */
function useSlashes(image: {url: string}): void {
  if (isRelativeUrl(image.url)) image.url = image.url.replace(/(?<!^)\\/g, '/')
}

/** As CommonMark has it, with the placeholders filled in. */
function altText(node: {
  type: string
  alt?: string | null | undefined
  value?: string
  children?: readonly {type: string}[] | undefined
}): string {
  return node.children?.map(altText).join('') ?? node.value ?? node.alt ?? ''
}
