import {Problem, reasonOf} from '@snekdown/core'
import type {PreparedDocument, Writer} from '@snekdown/prepare'
import {browserFormats, elementsNamed, placeImages, rules} from '@snekdown/prepare'
import {launchBrowser, offlineFlags} from '@snekdown/prepare/chromium'
import {
  contentOf,
  htmlCapabilities,
  keepsIncludedPages,
  pageAround,
  showIncludedPages
} from '@snekdown/writer-html/toolkit'
import type {Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {layoutCss, pdfCss} from './css.ts'
import {paperOf} from './paper.ts'
import {printPage} from './print.ts'
import {imagesUrl, type ServedImages, servePage} from './serve.ts'
import {headerAndFooter} from './templates.ts'

export const printedPdf: Writer = {
  capabilities: {...htmlCapabilities, ...keepsIncludedPages, needsWorksListed: true},
  write: print
}

async function print(document: PreparedDocument): Promise<Uint8Array> {
  const paper = paperOf(document)
  const layout = {...paper.options, ...(await headerAndFooter(document, paper))}
  const images: ServedImages = new Map()
  const tree = await pageOf(document, images)
  const html = toHtml(tree, {allowDangerousHtml: true})
  const {browser, close} = await launchBrowser(offlineFlags)
  try {
    const page = await browser.newPage()
    await page.setViewport(paper.viewport)
    await page.emulateMediaType('print')
    await servePage(page, html, images, document)
    return await printPage(page, document, layout)
  } catch (error) {
    throw new Problem(
      rules['browser-failed'],
      `The browser could not print the page: ${reasonOf(error).split('\n')[0]}. Check the document's scripts, and that the machine has memory to spare`
    )
  } finally {
    await close()
  }
}

/**
 * The page, whose URLs start from the entry's folder. Its images go to `images`, since each reply
 * reaches the browser as one message, which may hold only 100 MB.
 */
async function pageOf(document: PreparedDocument, images: ServedImages): Promise<Root> {
  showIncludedPages(document)
  const body = await contentOf(document, true)
  await placeImages(body, document, {
    formats: browserFormats,
    place(image) {
      const url = imagesUrl + images.size
      images.set(url, image)
      return url
    }
  })
  const page = await pageAround(body, document, {
    css: pdfCss(body) + layoutCss(document),
    isPrinted: true
  })
  // The policy of a safe page allows only embedded images.
  for (const {properties} of elementsNamed(page, 'meta')) {
    if (String(properties.httpEquiv) !== 'Content-Security-Policy') continue
    properties.content = String(properties.content).replace('img-src ', `img-src ${imagesUrl} `)
  }
  return page
}
