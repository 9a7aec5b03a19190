import type {Blockquote, Heading, Image, ImageReference} from 'mdast'
import type {Handle, Handlers, Options} from 'mdast-util-to-markdown'

const heading =
  (inner: Handlers): Handle =>
  (node: Heading, parent, state, info) => {
    const prefix = `${node.metadata?.raw ?? ''}${node.centered ? ' ||' : ''}`
    if (!prefix) return inner.heading(node, parent, state, info)

    const {setext} = state.options
    state.options.setext = false
    const written = inner.heading(node, parent, state, info)
    state.options.setext = setext
    return written.replace(/^#+/, (signs) => signs + prefix)
  }

const blockquote =
  (inner: Handlers): Handle =>
  (node: Blockquote, parent, state, info) =>
    (node.metadata?.raw ?? '') + inner.blockquote(node, parent, state, info)

const image =
  (inner: Handlers): Handle =>
  (node: Image | ImageReference, parent, state, info) => {
    const caption =
      node.children &&
      state.containerPhrasing(
        {type: 'emphasis', children: node.children},
        {...info, before: '[', after: ']'}
      )
    const plain = caption === undefined ? node : {...node, alt: ''}
    const written =
      plain.type === 'image'
        ? inner.image(plain, parent, state, info)
        : inner.imageReference(plain, parent, state, info)
    return written.replace(/^!\[/, (start) => start + (caption ?? '')) + (node.metadata?.raw ?? '')
  }

export const headingToMarkdown: Options = {
  snekdownWrap: (inner) => ({heading: heading(inner)}),
  unsafe: [{character: '|', before: '^#? ', after: '\\|', inConstruct: 'headingAtx'}]
}

export const quoteToMarkdown: Options = {snekdownWrap: (inner) => ({blockquote: blockquote(inner)})}

export const imageToMarkdown: Options = {
  snekdownWrap(inner) {
    const peeking = Object.assign(image(inner), {peek: (): string => '!'})
    return {image: peeking, imageReference: peeking}
  }
}
