import {decodeUrl} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {urlInPdf} from '@snekdown/prepare'
import {origin} from '@snekdown/prepare/chromium'

export const relativeLinkPrefix = `${origin}/link?`

/** Where a link that the browser has printed is to lead. */
export function finalUrl(printed: string, document: PreparedDocument): string | undefined {
  if (!printed.startsWith(`${origin}/`)) return printed
  if (!printed.startsWith(relativeLinkPrefix)) return undefined
  const typed = decodeUrl(printed.slice(relativeLinkPrefix.length))
  return urlInPdf(typed, document).replace(/[^!-~]+/g, encodeURIComponent)
}
