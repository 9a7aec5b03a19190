import type {Job} from '@snekdown/compiler'
import {applyPlugins} from '@snekdown/compiler'
import {lowerForHtml, presentationOf} from '@snekdown/core'
import {drawingFigure, rebaseToOutput} from '@snekdown/prepare'
import type {Root} from 'hast'
import type {Root as MdastRoot} from 'mdast'
import {defaultHandlers, type Handlers} from 'mdast-util-to-hast'
import {highlightCode} from './highlight.ts'
import {embedImages} from './images.ts'
import {formulaAsRaw} from './raw/formulas.ts'
import {paragraphAsRaw} from './raw/paragraphs.ts'
import {toHastLinear} from './to-hast.ts'

/**
 * The document as hast, with code highlighted and diagrams drawn. URLs start from the entry's
 * folder. With `raw`, what no later step looks into is HTML text already, which saves time.
 */
export async function contentOf(job: Job, raw = false): Promise<Root> {
  const {hasDiagrams, highlights} = presentationOf(job.run)
  if (hasDiagrams || job.run.settings.get('features.diagrams')) {
    await (await import('@snekdown/prepare/draw')).drawDiagrams(job)
  }
  const {run, rehypePlugins = []} = job
  const hasPlugins = rehypePlugins.length > 0
  const standard = lowerForHtml(run, {fallback: {snekDrawing: drawingFigure}})
  let tree = toHastLinear(
    standard,
    raw && !hasPlugins ? {handlers: rawHandlers(job, standard)} : {}
  )
  if (hasPlugins) tree = await applyPlugins(run, tree, rehypePlugins)
  if (highlights) highlightCode(tree, job.cache, raw)
  return tree
}

/** What goes into the body of a page at the output's place. */
export async function bodyOf(job: Job): Promise<Root> {
  const tree = await contentOf(job, true)
  await embedImages(tree, job)
  rebaseToOutput(tree, job)
  return tree
}

/** The body of a page that is published together with its companions. */
export async function publishedBodyOf(job: Job): Promise<Root> {
  const {run} = job
  const hasCopies = presentationOf(run).copies.size > 0
  if (!hasCopies || job.alone || run.options.safe) return bodyOf(job)
  const tree = await contentOf(job, true)
  await (await import('./copy-assets.ts')).copyAssets(tree, job)
  return tree
}

function rawHandlers({run}: Job, tree: MdastRoot): Handlers {
  const paragraph = paragraphAsRaw(tree)
  // MathJax's scripts are chosen by what the formulas hold.
  if (run.settings.get('features.include_mathjax')) return {paragraph}
  return {paragraph: formulaAsRaw(paragraph), emphasis: formulaAsRaw(defaultHandlers.emphasis)}
}
