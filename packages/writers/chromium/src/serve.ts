import {coreRules, decodeUrl, isInside, isUrl, Problem, splitUrl} from '@snekdown/core'
import type {PreparedDocument, PreparedImage} from '@snekdown/prepare'
import {imageSites, missingFiles, readFromRoot, readRemote} from '@snekdown/prepare'
import {loadOffline, mediaTypeOf, origin} from '@snekdown/prepare/chromium'
import {join, relative} from 'pathe'
import type {HTTPRequest, Page, ResponseForRequest} from 'puppeteer-core'
import {rules} from './rules.ts'

// Whatever the page asks for is read as any file of the project is.

export const imagesUrl = `${origin}/embedded/`
const rootUrl = `${origin}/root/`
const loadMilliseconds = 120_000

/** By URL. */
export type ServedImages = Map<string, PreparedImage>

/** Load `html` as if it stood in the entry's folder. */
export async function servePage(
  page: Page,
  html: string,
  images: ServedImages,
  document: PreparedDocument
): Promise<void> {
  const {root} = document
  const folders = isInside(root, document.folder) ? relative(root, document.folder).split('/') : []
  const address = rootUrl + folders.map((name) => name && `${encodeURIComponent(name)}/`).join('')
  const reported = missingFiles(document)

  async function answer(request: HTTPRequest): Promise<void> {
    const url = request.url()
    const image = images.get(splitUrl(url)[0])
    if (image) return request.respond({contentType: image.mediaType, body: image.bytes})
    try {
      await request.respond(await replyTo(url, document))
    } catch (error) {
      const name = url.startsWith(rootUrl) ? join(root, decodeUrl(pathFromRoot(url))) : url
      if (error instanceof Problem && !reported.has(name)) warn(document, error, url, address)
      reported.add(name)
      await request.abort('aborted')
    }
  }

  await page.setJavaScriptEnabled(!document.isSafe)
  await loadOffline(page, {address, html, answer, timeout: loadMilliseconds})
}

async function replyTo(
  url: string,
  document: PreparedDocument
): Promise<Partial<ResponseForRequest>> {
  if (url.startsWith(rootUrl)) {
    const {path, bytes} = readFromRoot(document, pathFromRoot(url))
    return {contentType: mediaTypeOf(path), body: bytes}
  }
  if (url.startsWith(`${origin}/`) || !isUrl(url)) {
    const name = decodeUrl(url.replace(origin, ''))
    const reason = `\`${name}\` is outside the root folder. Move it inside, or widen \`--root\` (\`root\`)`
    throw new Problem(coreRules['outside-root'], reason)
  }
  const {bytes, mediaType = mediaTypeOf(url)} = await readRemote(document, url)
  return {contentType: mediaType, body: bytes, headers: {'access-control-allow-origin': '*'}}
}

function warn(document: PreparedDocument, problem: Problem, url: string, address: string): void {
  const [, site] =
    [...imageSites(document)].find(
      ([typed]) => URL.canParse(typed, address) && new URL(typed, address).href === url
    ) ?? []
  // The document's own local images have had their warning.
  if (site && url.startsWith(origin)) return
  const reason = `Left out of the PDF. ${problem.message}`
  document.report(rules['pdf-resource-missing'], reason, site)
}

/** The file that a URL under the root names, as a path from the root. */
function pathFromRoot(url: string): string {
  return splitUrl(url.slice(rootUrl.length))[0]
}
