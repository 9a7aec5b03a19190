import type {Job} from '@snekdown/compiler'
import {portableStyle, toPortable} from '@snekdown/portable'
import {urlFromOutput} from '@snekdown/prepare'
import {gfmToMarkdown} from 'mdast-util-gfm'
import {toMarkdown} from 'mdast-util-to-markdown'
import {writeFilteredImages} from './images.ts'

export async function renderMarkdown(job: Job): Promise<string> {
  const {run} = job
  if (job.keepsText) return run.entry.text
  await writeFilteredImages(job)
  const tree = toPortable(run, run.tree, (url) => urlFromOutput(url, job))
  return toMarkdown(tree, {...portableStyle, extensions: [gfmToMarkdown({tablePipeAlign: false})]})
}
