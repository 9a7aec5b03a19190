import type {Job} from '@snekdown/compiler'
import type {Root} from 'hast'
import {publishedBodyOf} from './body.ts'
import {pageAround} from './page.ts'
import {serialize} from './serialize.ts'
import {sidebarOf} from './sidebar.ts'
import {sidebarCss} from './themes/sidebar.ts'

export async function renderHtml(job: Job): Promise<string> {
  const body = await publishedBodyOf(job)
  const tree = job.fragment ? body : await pageOf(body, job)
  return `${serialize(tree)}\n`
}

function pageOf(body: Root, job: Job): Promise<Root> {
  const sidebar = job.run.settings.get('style.sidebar') ? sidebarOf(job.run, body) : []
  return pageAround(body, job, sidebar.length > 0 ? sidebarCss : '', sidebar)
}
