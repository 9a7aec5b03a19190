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
import {placeLibraries} from './libraries.ts'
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
 * folder. With `raw`, code stays the HTML text that the highlighter wrote.
 */
export async function contentOf(document: PreparedDocument, raw = false): Promise<Root> {
  const plugins = rehypePluginsOf(document)
  let tree = toHastLinear(document.tree, document.excerpt?.notesBefore)
  if (plugins) tree = await plugins(tree)
  if (document.presentation.highlights) highlightCode(tree, document, raw)
  return tree
}

async function pageContentOf(document: PreparedDocument): Promise<Root> {
  const tree = await contentOf(document, true)
  if (document.presentation.hasWidgets) placeLibraries(tree, document)
  return tree
}

/** What goes into the body of a page at the output's place. */
async function bodyOf(document: PreparedDocument): Promise<Root> {
  const tree = await pageContentOf(document)
  await placeImages(tree, document)
  rebaseToOutput(tree, document)
  return tree
}

/** The body of a page that is published together with its companions. */
export async function publishedBodyOf(document: PreparedDocument): Promise<Root> {
  const {copies} = document.presentation
  if (copies.size === 0 || document.alone || document.isSafe) return bodyOf(document)
  const tree = await pageContentOf(document)
  await placeImages(tree, document, {keeps: (url) => copies.has(pathOfUrl(url, document))})
  copyAssets(tree, document)
  return tree
}
