import {decodeUrl, isInside, isRelativeUrl, mapHtmlUrls, resolve, splitUrl} from '@snekdown/core'
import type {Root} from 'hast'
import {dirname, relative} from 'pathe'
import type {PreparedDocument} from './document.ts'
import {eachHast} from './hast.ts'

/** A URL that starts from the entry's folder, made to start from the output's. */
export function urlFromOutput(url: string, {folder, output}: PreparedDocument): string {
  if (!isRelativeUrl(url) || dirname(output) === folder) return url
  const [path, suffix] = splitUrl(url)
  const route = relative(dirname(output), resolve(folder, decodeUrl(path))) || '.'
  const encoded = encodeURI(route.toWellFormed()).replace(/[?#:]/g, encodeURIComponent)
  return encoded + (path.endsWith('/') ? '/' : '') + suffix
}

/** As `urlFromOutput`, but the way back from outside the root would spell out this machine's folders. */
export function urlInPdf(url: string, document: PreparedDocument): string {
  return isInside(document.root, document.output) ? urlFromOutput(url, document) : url
}

export function rebaseToOutput(tree: Root, document: PreparedDocument): void {
  if (dirname(document.output) === document.folder) return
  eachHast(tree, (node) => {
    if (node.type === 'raw' && !node.data?.snekOwn)
      node.value = mapHtmlUrls(node.value, ({url}) => urlFromOutput(url, document))
    if (node.type !== 'element') return
    const {properties} = node
    const {href, src, poster} = properties
    if (typeof href === 'string') properties.href = urlFromOutput(href, document)
    if (typeof src === 'string') properties.src = urlFromOutput(src, document)
    if (typeof poster === 'string') properties.poster = urlFromOutput(poster, document)
  })
}
