import type {Job} from '@snekdown/compiler'
import {lower, presentationOf} from '@snekdown/core'
import {readHtml} from '@snekdown/prepare'
import type {Root} from 'mdast'

/** The resolved tree with its diagrams drawn, and without its front matter. */
export async function treeOf(job: Job): Promise<Root> {
  const {run} = job
  if (presentationOf(run).hasDiagrams || run.settings.get('features.diagrams')) {
    await (await import('@snekdown/prepare/draw')).drawDiagrams(job)
  }
  const tree = lower(run, run.tree, 'pandoc')
  return {...tree, children: tree.children.filter(({type}) => !['yaml', 'toml'].includes(type))}
}

/** As `treeOf`, for a format that cannot hold HTML. */
export async function treeWithoutHtml(job: Job): Promise<Root> {
  return readHtml(job.run, await treeOf(job))
}
