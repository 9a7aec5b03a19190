import {
  addProperties,
  assetsOf,
  type Document,
  inlineElement,
  isRelativeUrl,
  type Place,
  plainText,
  type Site,
  type Steps,
  splitUrl,
  text
} from '@snekdown/core'
import type {Image, ImageReference, Paragraph} from 'mdast'
import {applyMetadata} from './appearance.ts'
import {rules} from './rules.ts'

type AnyImage = Image | ImageReference

export function renderImages(document: Document, figures: boolean): Steps {
  const captioned = new Map<AnyImage, Paragraph>()
  const definitions = new Map<string, string>()

  return {
    collect: {
      paragraph: (node) => (figures ? makeFigure(node) : undefined),
      definition({identifier, url}) {
        if (!definitions.has(identifier)) definitions.set(identifier, url)
      }
    },
    prepare: {image: prepareImage, imageReference: prepareImage},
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

    const url = image.type === 'image' ? image.url : definitions.get(image.identifier)
    if (url) noteUse(url, place)
  }

  function noteUse(url: string, site: Site): void {
    const {images} = assetsOf(document)
    if (!images.has(url)) images.set(url, site)
    // Text that has no path is not on a disk, so neither are its images.
    if (!isRelativeUrl(url) || document.entry.path === undefined) return

    const [path] = splitUrl(url)
    try {
      document.loader.locate(path, [document.folder])
    } catch (error) {
      if (!(error instanceof Error)) throw error
      document.report(rules['image-missing'], error.message, site)
    }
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
