import {Cache} from '@snekdown/compiler/cache/cache'
import type {Job} from '@snekdown/compiler/job'
import {differenceOf} from '@snekdown/compiler/revise/difference'
import type {Revision} from '@snekdown/compiler/revise/index'
import {token} from '@snekdown/compiler/revise/mask'
import type {Run} from '@snekdown/core'
import {bodyOf} from './body.ts'
import {fitForPage} from './page.ts'
import {serialize} from './serialize.ts'

/** The `page` of a job after a revision. Nothing if it has to be written anew. */
export async function revisedPage(
  job: Job,
  page: string,
  {drafts}: Revision
): Promise<string | undefined> {
  const [old, now] = [await stretchesOf(job, drafts.old), await stretchesOf(job, drafts.now)]
  const [changed, another] = [...old.keys()].filter((index) => old[index] !== now[index])
  if (old.length !== now.length || another !== undefined) return undefined
  return changed === undefined ? page : replaced(page, old[changed] ?? '', now[changed] ?? '')
}

/** The HTML of a draft, cut at the nodes that are masked. */
async function stretchesOf(job: Job, run: Run): Promise<string[]> {
  const body = await bodyOf({...job, run, cache: new Cache(undefined)})
  if (!job.fragment) fitForPage(body, run)
  return serialize(body).split(`<code>${token}</code>`)
}

/** The old HTML is searched for, which also shows that a draft is written as the page was. */
function replaced(page: string, old: string, now: string): string | undefined {
  // The word at each end may differ in the page, by what stands next to it there.
  const {before, after} = differenceOf(old, now)
  const head = Math.min(before, /^\s*\S*\s*/.exec(old)?.[0].length ?? 0)
  const tail = Math.min(
    after,
    old.length -
      old
        .trimEnd()
        .replace(/(?<!\S)\S*$/, '')
        .trimEnd().length
  )
  const sought = old.slice(head, old.length - tail)

  const start = page.indexOf(sought)
  // A template can show a paragraph's text a second time, without the paragraph.
  const text = sought.replace(/^<p>|<\/p>$/g, '')
  if (start < 0 || page.includes(text, page.indexOf(text) + 1)) return undefined
  return (
    page.slice(0, start) + now.slice(head, now.length - tail) + page.slice(start + sought.length)
  )
}
