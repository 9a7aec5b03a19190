import {defineExtension} from '@snekdown/core'
import {codes} from 'micromark-util-symbol'
import {brackets} from './brackets.ts'
import {imageFromMarkdown} from './from-markdown.ts'
import {heading} from './syntax/heading.ts'
import {image} from './syntax/image.ts'
import {quote} from './syntax/quote.ts'
import {headingToMarkdown, imageToMarkdown, quoteToMarkdown} from './to-markdown.ts'
import {applyHeadingMetadata} from './transform.ts'

export const headingMetadata = defineExtension({
  name: 'heading-metadata',
  requires: [brackets],
  syntax: {flow: {[codes.numberSign]: heading}},
  toMarkdown: headingToMarkdown,
  transform: applyHeadingMetadata,
  reuse: {prose: {}}
})

export const quoteMetadata = defineExtension({
  name: 'quote-metadata',
  requires: [brackets],
  syntax: {document: {[codes.leftSquareBracket]: quote}},
  toMarkdown: quoteToMarkdown
})

export const imageMetadata = defineExtension({
  name: 'image-metadata',
  requires: [brackets],
  syntax: {text: {[codes.leftSquareBracket]: image}},
  fromMarkdown: imageFromMarkdown,
  toMarkdown: imageToMarkdown
})
