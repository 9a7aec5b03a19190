import {toHtml} from 'hast-util-to-html'
import {publishedBodyOf} from '../html/body.ts'
import {pageAround} from '../html/page.ts'
import type {Job} from '../job.ts'

export async function renderHtml(job: Job): Promise<string> {
  const body = await publishedBodyOf(job)
  const tree = job.options.fragment ? body : await pageAround(body, job)
  const characterReferences = {useNamedReferences: true}
  return `${toHtml(tree, {allowDangerousHtml: true, characterReferences})}\n`
}
