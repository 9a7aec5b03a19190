import {createHash} from 'node:crypto'
import {elementsNamed} from '@snekdown/prepare'
import {mapImages} from '@snekdown/writer-html/toolkit'
import type {Root} from 'hast'
import {origin, type ServedImages} from './serve.ts'

const imagesUrl = `${origin}/embedded/`
const longestInline = 4096

/**
 * Give a page's embedded images addresses of their own. Each reply reaches the browser as one
 * message, which may hold 100 MB.
 */
export function takeLargeImages(page: Root): ServedImages {
  const images: ServedImages = new Map()

  mapImages(page, (url) => {
    const head = url.length > longestInline && /^data:([\w/+.-]+);base64,/.exec(url)
    if (!head) return url
    const [base64 = '', view] = url.slice(head[0].length).split('#')
    const address = imagesUrl + createHash('sha256').update(base64).digest('hex')
    images.set(address, {contentType: head[1] ?? '', base64})
    return view === undefined ? address : `${address}#${view}`
  })

  // The policy of a safe page allows only embedded images.
  for (const {properties} of elementsNamed(page, 'meta')) {
    if (String(properties.httpEquiv) !== 'Content-Security-Policy') continue
    properties.content = String(properties.content).replace('img-src ', `img-src ${imagesUrl} `)
  }
  return images
}
