import {presentationOf} from '@snekdown/core'
import type {Root} from 'hast'
import {toHast} from 'mdast-util-to-hast'
import type {Job} from '../job.ts'
import {highlightCode} from './highlight.ts'
import {embedImages} from './images.ts'
import {rebaseToOutput} from './rebase.ts'

/** The document as hast, with code highlighted and diagrams drawn. URLs start from the entry's folder. */
export async function contentOf(job: Job): Promise<Root> {
  const {hasDiagrams, highlights} = presentationOf(job.document)
  if (hasDiagrams || job.document.settings.get('features.diagrams')) {
    await (await import('../diagrams/draw.ts')).drawDiagrams(job)
  }
  const tree = toHast(job.document.tree, {allowDangerousHtml: true}) as Root
  if (highlights) await highlightCode(tree, job.cache)
  return tree
}

/** What goes into the body of a page at the output's place. */
export async function bodyOf(job: Job): Promise<Root> {
  const tree = await contentOf(job)
  await embedImages(tree, job)
  rebaseToOutput(tree, job)
  return tree
}
