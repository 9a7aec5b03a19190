import {presentationOf} from '@snekdown/core'
import type {Root} from 'hast'
import type {Job} from '../job.ts'
import {highlightCode} from './highlight.ts'
import {embedImages} from './images.ts'
import {rebaseToOutput} from './rebase.ts'
import {toHastLinear} from './to-hast.ts'

/** The document as hast, with code highlighted and diagrams drawn. URLs start from the entry's folder. */
export async function contentOf(job: Job, rawCode = false): Promise<Root> {
  const {hasDiagrams, highlights} = presentationOf(job.document)
  if (hasDiagrams || job.document.settings.get('features.diagrams')) {
    await (await import('../diagrams/draw.ts')).drawDiagrams(job)
  }
  const tree = toHastLinear(job.document.tree)
  if (highlights) highlightCode(tree, job.cache, rawCode)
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
  const {document} = job
  const hasCopies = presentationOf(document).copies.size > 0
  if (!hasCopies || job.alone || document.options.safe) return bodyOf(job)
  const tree = await contentOf(job, true)
  await (await import('./copy-assets.ts')).copyAssets(tree, job)
  return tree
}
