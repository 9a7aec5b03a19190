import {
  addProperties,
  blockElement,
  type Document,
  isSafeImage,
  isSafeLink,
  noteImage,
  type Site,
  text,
  textElement,
  titleOf,
  urlFromSource
} from '@snekdown/core'
import {type Field, fields, readMetadata} from '@snekdown/metadata/toolkit'
import {defineBlock, registryOf} from '@snekdown/placeholders/toolkit'
import type {Image, Paragraph} from 'mdast'

const lines = ['title', 'subtitle', 'author', 'date'] as const

const imageUrl: Field<string> = {
  expected: 'the path or the URL of an image',
  read(typed) {
    const url = String(typed)
    return isSafeLink(url) || isSafeImage(url) || /^[a-z]:[\\/]/i.test(url) ? url : undefined
  }
}

const titlePageFields = {
  logo: imageUrl,
  title: fields.text,
  subtitle: fields.text,
  author: fields.text,
  date: fields.text
}

/** Defines `pagebreak` and `titlepage`. Their inline styles need no stylesheet of ours. */
export function definePages(document: Document): void {
  defineBlock(document, 'pagebreak', ({metadata, site}) => {
    readMetadata(document, metadata, {}, site)
    return [textElement('div', {className: ['snek-pagebreak'], style: 'break-after:page'}, [])]
  })

  defineBlock(document, 'titlepage', ({metadata, site}) => {
    const given = readMetadata(document, metadata, titlePageFields, site)
    const paragraphs = lines.flatMap((name) => {
      const value = given[name] ?? valueFor(document, name, site)
      return value ? [textElement('p', {className: [`snek-${name}`]}, [text(value)])] : []
    })
    const logo = given.logo ? [logoBlock(document, given.logo, site)] : []
    const style = 'text-align:center;break-before:page;break-after:page'
    return [
      blockElement('section', {className: ['snek-titlepage'], style}, [...logo, ...paragraphs])
    ]
  })
}

/** What the placeholder of that name gives, or would give if placeholders were on. */
function valueFor(document: Document, name: string, site: Site): string | undefined {
  const placeholder = registryOf(document).texts.get(name)
  if (placeholder) return placeholder({metadata: undefined, site})
  return name === 'title' ? titleOf(document) : document.settings.attribute(name)
}

function logoBlock(document: Document, typed: string, site: Site): Paragraph {
  const url = urlFromSource(document, typed, site.source)
  noteImage(document, url, site)
  const image: Image = {type: 'image', url, alt: '', position: site.position}
  return textElement('div', {}, [addProperties(image, {className: ['snek-logo']})])
}
