import type {Blockquote, Heading, Image, ImageReference} from 'mdast'
import {defaultHandlers, type Handle, type Options} from 'mdast-util-to-markdown'

const heading: Handle = (node: Heading, parent, state, info) => {
  const prefix = `${node.metadata?.raw ?? ''}${node.centered ? ' ||' : ''}`
  if (!prefix) return defaultHandlers.heading(node, parent, state, info)

  const {setext} = state.options
  state.options.setext = false
  const written = defaultHandlers.heading(node, parent, state, info)
  state.options.setext = setext
  return written.replace(/^#+/, (signs) => signs + prefix)
}

const blockquote: Handle = (node: Blockquote, parent, state, info) =>
  (node.metadata?.raw ?? '') + defaultHandlers.blockquote(node, parent, state, info)

const image: Handle = (node: Image | ImageReference, parent, state, info) => {
  const caption =
    node.children &&
    state.containerPhrasing(
      {type: 'emphasis', children: node.children},
      {...info, before: '[', after: ']'}
    )
  const plain = caption === undefined ? node : {...node, alt: ''}
  const written =
    plain.type === 'image'
      ? defaultHandlers.image(plain, parent, state, info)
      : defaultHandlers.imageReference(plain, parent, state, info)
  return `![${caption ?? ''}${written.slice(2)}${node.metadata?.raw ?? ''}`
}

export const headingToMarkdown: Options = {
  handlers: {heading},
  unsafe: [{character: '|', before: '^#? ', after: '\\|', inConstruct: 'headingAtx'}]
}

export const quoteToMarkdown: Options = {handlers: {blockquote}}

const peekingImage = Object.assign(image, {peek: (): string => '!'})

export const imageToMarkdown: Options = {
  handlers: {image: peekingImage, imageReference: peekingImage}
}
