import type {Job, Revision, Unit} from '@snekdown/compiler'
import {differenceOf, token} from '@snekdown/compiler'
import {Cache} from '@snekdown/compiler/cache'
import type {Run} from '@snekdown/core'
import {bodyOf} from '../body.ts'
import {fitForPage} from '../page.ts'
import {serialize} from '../serialize.ts'
import {htmlOf, type PartedPage} from './parts.ts'

/** The `page` of a job after a revision. Nothing if it has to be written anew. */
export async function revisedPage(
  job: Job,
  page: PartedPage,
  {drafts, removed, above, added}: Revision
): Promise<PartedPage | undefined> {
  const {parts} = page
  const indexesOf = (units: Unit[]): number[] =>
    units.map((unit) => parts.findIndex((part) => part.unit === unit))
  const end = Math.max(...indexesOf(removed.length > 0 ? removed : above)) + 1
  const start = Math.min(end, ...indexesOf(removed))
  const shown = htmlOf(parts.slice(start, end))

  const old = await Promise.all(drafts.old.map((run) => draftHtml(job, run)))
  const now = await Promise.all(drafts.now.map((run) => draftHtml(job, run)))
  const isOneBlock = old.length === 1 && now.length === 1
  const patch = isOneBlock ? patched(shown, old.join(), now.join()) : undefined
  // This also shows that a draft is written as the page was.
  const htmls = shown === old.join('\n') ? now : patch && [patch]
  if (!htmls) return undefined

  const revised = added.map((unit, index) => ({unit, html: htmls[index] || undefined}))
  return {...page, parts: parts.toSpliced(start, end - start, ...revised)}
}

async function draftHtml(job: Job, run: Run): Promise<string> {
  const body = await bodyOf({...job, run, cache: new Cache(undefined)})
  if (!job.fragment) fitForPage(body, run)
  return serialize(body)
}

/** Make in `shown` the one change that two drafts have between their masked nodes. */
function patched(shown: string, oldDraft: string, draft: string): string | undefined {
  const [old, now] = [stretchesOf(oldDraft), stretchesOf(draft)]
  const [changed, another] = [...old.keys()].filter((index) => old[index] !== now[index])
  if (old.length !== now.length || another !== undefined) return undefined
  return changed === undefined ? shown : replaced(shown, old[changed] ?? '', now[changed] ?? '')
}

function stretchesOf(draft: string): string[] {
  return draft.split(`<code>${token}</code>`)
}

/** The word at each end of `old` may differ in `shown`, by what stands next to it there. */
function replaced(shown: string, old: string, now: string): string | undefined {
  const {before, after} = differenceOf(old, now)
  const withoutLastWord = old
    .trimEnd()
    .replace(/(?<!\S)\S*$/, '')
    .trimEnd()
  const head = Math.min(before, /^\s*\S*\s*/.exec(old)?.[0].length ?? 0)
  const tail = Math.min(after, old.length - withoutLastWord.length)
  const sought = old.slice(head, old.length - tail)

  const start = shown.indexOf(sought)
  if (start < 0 || shown.includes(sought, start + 1)) return undefined
  return (
    shown.slice(0, start) + now.slice(head, now.length - tail) + shown.slice(start + sought.length)
  )
}
