import {highlightCode, placeImages} from '@snekdown/prepare'
import {pageAround} from '@snekdown/writer-html/toolkit'
import type {Root} from 'hast'
import type {Plugin} from 'unified'
import {type StepOptions, transformerOf} from './transformer.ts'

export type {StepOptions}

export interface Options extends StepOptions {
  /** Colour code blocks. @default true */
  highlight?: boolean | undefined
  /** Apply filters and `[images]` to the pixels, and put the images into the tree. @default true */
  embed?: boolean | undefined
  /** Wrap the content in a page, with metadata, theme and stylesheets. @default true */
  page?: boolean | undefined
}

type RehypePlugin<Own> = Plugin<[(Readonly<Own> | null | undefined)?], Root>

function transformerFor({
  highlight = true,
  embed = true,
  page = true,
  ...options
}: Options): ReturnType<typeof transformerOf> {
  return transformerOf(options, async (tree, document) => {
    if (highlight) highlightCode(tree, document)
    // A plugin writes no files, so with embedding off the filters stay CSS.
    if (embed && document.embeds) await placeImages(tree, document)
    return page ? pageAround(tree, document) : tree
  })
}

const nothing = {highlight: false, embed: false, page: false}

/** Colour code blocks. */
export const rehypeHighlightCode: RehypePlugin<StepOptions> = (options) =>
  transformerFor({...options, ...nothing, highlight: true})

/** Apply filters and `[images]` to the pixels, and put the images into the tree. */
export const rehypeEmbedImages: RehypePlugin<StepOptions> = (options) =>
  transformerFor({...options, ...nothing, embed: true})

/** Wrap the content in a page, with metadata, theme and stylesheets. */
export const rehypePage: RehypePlugin<StepOptions> = (options) =>
  transformerFor({...options, ...nothing, page: true})

/** Highlight, embed and make a page: what `snekdown render` does with the tree. */
const rehypeSnekdown: RehypePlugin<Options> = (options) => transformerFor({...options})

export default rehypeSnekdown
