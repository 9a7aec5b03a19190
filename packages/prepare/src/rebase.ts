import type {Job} from '@snekdown/compiler'
import {decodeUrl, isRelativeUrl, mapHtmlUrls, resolve, splitUrl} from '@snekdown/core'
import type {Root} from 'hast'
import {dirname, relative} from 'pathe'
import {eachHast} from './hast.ts'

/** A URL that starts from the entry's folder, made to start from the output's. */
export function urlFromOutput(url: string, {run, output}: Job): string {
  if (!isRelativeUrl(url) || dirname(output) === run.folder) return url
  const [path, suffix] = splitUrl(url)
  const route = relative(dirname(output), resolve(run.folder, decodeUrl(path))) || '.'
  const encoded = encodeURI(route.toWellFormed()).replace(/[?#:]/g, encodeURIComponent)
  return encoded + (path.endsWith('/') ? '/' : '') + suffix
}

export function rebaseToOutput(tree: Root, job: Job): void {
  if (dirname(job.output) === job.run.folder) return
  eachHast(tree, (node) => {
    if (node.type === 'raw' && !node.data?.snekOwn)
      node.value = mapHtmlUrls(node.value, ({url}) => urlFromOutput(url, job))
    if (node.type !== 'element') return
    const {properties} = node
    const {href, src, poster} = properties
    if (typeof href === 'string') properties.href = urlFromOutput(href, job)
    if (typeof src === 'string') properties.src = urlFromOutput(src, job)
    if (typeof poster === 'string') properties.poster = urlFromOutput(poster, job)
  })
}
