import type {Job} from '@snekdown/compiler'
import {decodeUrl, isInside} from '@snekdown/core'
import {urlFromOutput} from '@snekdown/prepare'
import {origin} from './serve.ts'

export const relativeLinkPrefix = `${origin}/link?`

/** Where a link that the browser has printed is to lead. */
export function finalUrl(printed: string, job: Job): string | undefined {
  if (!printed.startsWith(`${origin}/`)) return printed
  if (!printed.startsWith(relativeLinkPrefix)) return undefined
  const typed = decodeUrl(printed.slice(relativeLinkPrefix.length))
  // The way back from an output outside the root would spell out this machine's folders.
  const url = isInside(job.run.loader.root, job.output) ? urlFromOutput(typed, job) : typed
  return url.replace(/[^!-~]+/g, encodeURIComponent)
}
