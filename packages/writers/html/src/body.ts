import type {Capabilities, PreparedDocument} from '@snekdown/prepare'
import {
  copyAssets,
  highlightCode,
  pathOfUrl,
  placeImages,
  rebaseToOutput,
  rehypePluginsOf
} from '@snekdown/prepare'
import type {Root} from 'hast'
import {defaultHandlers, type Handlers} from 'mdast-util-to-hast'
import {formulaAsRaw} from './serialized/formulas.ts'
import {paragraphAsRaw} from './serialized/paragraphs.ts'
import {toHastLinear} from './to-hast.ts'

/** What every format that is made of HTML holds. */
export const htmlCapabilities: Capabilities = {
  lowering: 'html',
  html: true,
  hiding: true,
  drawings: true
}

/**
 * The document as hast, with code highlighted. URLs start from the entry's
 * folder. With `raw`, what no later step looks into is HTML text already, which saves time.
 */
export async function contentOf(document: PreparedDocument, raw = false): Promise<Root> {
  const plugins = rehypePluginsOf(document)
  const options = raw && !plugins ? {handlers: rawHandlers(document)} : {}
  let tree = toHastLinear(document.tree, options, document.excerpt?.notesBefore)
  if (plugins) tree = await plugins(tree)
  if (document.presentation.highlights) highlightCode(tree, document, raw)
  return tree
}

/** What goes into the body of a page at the output's place. */
async function bodyOf(document: PreparedDocument): Promise<Root> {
  const tree = await contentOf(document, true)
  await placeImages(tree, document)
  rebaseToOutput(tree, document)
  return tree
}

/** The body of a page that is published together with its companions. */
export async function publishedBodyOf(document: PreparedDocument): Promise<Root> {
  const {copies} = document.presentation
  if (copies.size === 0 || document.alone || document.isSafe) return bodyOf(document)
  const tree = await contentOf(document, true)
  await placeImages(tree, document, {keeps: (url) => copies.has(pathOfUrl(url, document))})
  copyAssets(tree, document)
  return tree
}

function rawHandlers({tree, settings}: PreparedDocument): Handlers {
  const paragraph = paragraphAsRaw(tree)
  // MathJax's scripts are chosen by what the formulas hold.
  if (settings.get('features.include_mathjax')) return {paragraph}
  return {paragraph: formulaAsRaw(paragraph), emphasis: formulaAsRaw(defaultHandlers.emphasis)}
}
