import {
  addProperties,
  type Document,
  inlineElement,
  isImageUrl,
  mapHtmlUrls,
  mayHoldImage,
  noteImage,
  type Place,
  plainText,
  type Source,
  type Steps,
  text
} from '@snekdown/core'
import type {Html, Image, ImageReference, Paragraph} from 'mdast'
import {applyMetadata} from './appearance.ts'

type AnyImage = Image | ImageReference

export function renderImages(document: Document, figures: boolean): Steps {
  const captioned = new Map<AnyImage, Paragraph>()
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
      for (const [image, figure] of captioned) image.alt = plainText(figure.children.slice(1))
    }
  }

  function makeFigure(paragraph: Paragraph): undefined {
    const [image] = paragraph.children
    if (paragraph.children.length !== 1 || paragraph.data?.hName) return
    if ((image?.type !== 'image' && image?.type !== 'imageReference') || !image.alt?.trim()) return

    paragraph.children.push(inlineElement('figcaption', {}, image.children ?? [text(image.alt)]))
    paragraph.data = {...paragraph.data, hName: 'figure'}
    addProperties(paragraph, {className: ['snek-figure']})
    delete image.children
    captioned.set(image, paragraph)
  }

  function prepareImage(image: AnyImage, place: Place): void {
    if (image.children) {
      image.alt = altText(image)
      delete image.children
    }
    const id = applyMetadata(document, image, place)
    if (id) addProperties(captioned.get(image) ?? image, {id})

    const target = image.type === 'image' ? image : definitions.get(image.identifier)
    if (target?.url) noteImage(document, target.url, place, 'source' in target ? target : place)
  }

  function noteHtml({value}: Html, place: Place): void {
    if (!mayHoldImage(value)) return
    mapHtmlUrls(value, (found) => {
      if (isImageUrl(found)) noteImage(document, found.url, place)
      return found.url
    })
  }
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
