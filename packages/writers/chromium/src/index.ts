import {Problem, reasonOf} from '@snekdown/core'
import type {PreparedDocument, Writer} from '@snekdown/prepare'
import {contentOf, embedImages, htmlCapabilities, pageAround} from '@snekdown/writer-html/toolkit'
import type {Root} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {pdfCss} from './css.ts'
import {takeLargeImages} from './large-images.ts'
import {launchBrowser} from './launch.ts'
import {paperOf} from './paper.ts'
import {printPage} from './print.ts'
import {rules} from './rules.ts'
import {offlineFlags, servePage} from './serve.ts'
import {headerAndFooter} from './templates.ts'

export const printedPdf: Writer = {
  capabilities: {...htmlCapabilities, needsWorksListed: true},
  write: print
}

async function print(document: PreparedDocument): Promise<Uint8Array> {
  const paper = paperOf(document)
  const layout = {...paper.options, ...(await headerAndFooter(document, paper))}
  const tree = await pageOf(document)
  const images = takeLargeImages(tree)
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

/** The page with everything embedded. Its URLs start from the entry's folder. */
async function pageOf(document: PreparedDocument): Promise<Root> {
  const body = await contentOf(document, true)
  await embedImages(body, document, {always: true})
  return pageAround(body, document, {css: pdfCss(body), isPrinted: true})
}
