import {publishedBodyOf} from '../html/body.ts'
import {pageAround} from '../html/page.ts'
import {serializePage} from '../html/serialize.ts'
import type {Job} from '../job.ts'

export async function renderHtml(job: Job): Promise<string> {
  const body = await publishedBodyOf(job)
  const tree = job.options.fragment ? body : await pageAround(body, job)
  return `${serializePage(tree)}\n`
}
