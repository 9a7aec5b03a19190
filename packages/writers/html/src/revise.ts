import type {Job} from '@snekdown/compiler/job'
import type {BlockChange} from '@snekdown/compiler/revise/index'
import {type Replacement, withReplacements} from '@snekdown/compiler/revise/replacements'
import {eachBlock} from '@snekdown/model'
import type {Definition, RootContent} from 'mdast'
import {bodyOf} from './body.ts'
import {fitForPage} from './page.ts'
import {serialize} from './serialize.ts'

/** Gives a page with some blocks changed, or nothing if it has to be written anew. */
export type RevisePage = (changes: readonly BlockChange[]) => Promise<string | undefined>

/** Revises the `page` that a job has made, by writing only the changed blocks. */
export function pageReviser(job: Job, page: string): RevisePage {
  const {run} = job
  const made = new WeakMap<BlockChange, Replacement | undefined>()
  const definitions: Definition[] = []
  eachBlock(run.tree, (node) => {
    if (node.type === 'definition') definitions.push(node)
  })

  async function htmlOf(blocks: readonly RootContent[]): Promise<string> {
    const body = await bodyOf(job, {type: 'root', children: [...blocks, ...definitions]})
    if (!job.fragment) fitForPage(body, run)
    return serialize(body)
  }

  /** The old block is found by its HTML, which also shows that a block alone is written as in the page. */
  async function replacementFor({old, blocks}: BlockChange): Promise<Replacement | undefined> {
    const html = await htmlOf([old])
    const start = page.indexOf(html)
    if (start < 0 || page.includes(html, start + 1)) return undefined
    const text = await htmlOf(blocks)
    // A block that goes takes the line ending before it along.
    return {start: text ? start : start - 1, end: start + html.length, text}
  }

  return async (changes) => {
    const replacements: Replacement[] = []
    for (const change of changes) {
      if (!made.has(change)) made.set(change, await replacementFor(change))
      const replacement = made.get(change)
      if (!replacement) return undefined
      replacements.push(replacement)
    }
    return withReplacements(
      page,
      replacements.sort((left, right) => left.start - right.start)
    )
  }
}
