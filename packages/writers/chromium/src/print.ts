import type {PDFDocument} from '@cantoo/pdf-lib'
import {isUrl, watchUrl} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import type {Page, PDFOptions} from 'puppeteer-core'
import {destinationsOf, mapLinks, openPdf, redrawPages} from './file.ts'
import {fitToPage} from './fit.ts'
import {
  fillPageNumbers,
  linkMedia,
  markContinued,
  markDestinations,
  markEntries,
  markRelativeLinks,
  markShort,
  mediaSources,
  revealContent
} from './in-page.ts'
import {finalUrl, relativeLinkPrefix} from './links.ts'
import {addOutline} from './outline.ts'
import {setProperties} from './properties.ts'
import {renumberStructure} from './structure-ids.ts'

/** The numbers have a column of their own, so the second pass is the last unless a style differs. */
const mostPasses = 5

/** Turn a loaded page into the finished file. */
export async function printPage(
  page: Page,
  document: PreparedDocument,
  layout: PDFOptions
): Promise<Uint8Array> {
  const options: PDFOptions = {...layout, printBackground: true, tagged: true, timeout: 0}
  await page.evaluate(revealContent)
  await linkRemoteMedia(page, document)
  await page.evaluate(fitToPage)
  await page.evaluate(markShort)
  await page.evaluate(markContinued, document.label('continued'))
  await page.evaluate(markRelativeLinks, relativeLinkPrefix)
  const {headings, titlePages} = await page.evaluate(markDestinations)

  const pdf = await printWithPageNumbers(page, options)
  const destinations = destinationsOf(pdf)

  // The browser puts the header and footer on all pages or on none.
  const bare = [...new Set(titlePages.flatMap((name) => destinations.get(name)?.page ?? []))]
  if (options.displayHeaderFooter && bare.length > 0) {
    const plain = await page.pdf({...options, displayHeaderFooter: false, pageRanges: bare.join()})
    redrawPages(pdf, bare, await openPdf(plain))
  }

  addOutline(pdf, headings, destinations)
  mapLinks(pdf, (url) => finalUrl(url, document))
  setProperties(pdf, document)
  renumberStructure(pdf)
  return pdf.save({objectsPerTick: Number.POSITIVE_INFINITY, updateFieldAppearances: false})
}

/** Nothing plays on paper, and a frame that was not fetched would be an empty box. */
async function linkRemoteMedia(page: Page, {mayFetch}: PreparedDocument): Promise<void> {
  const selector = mayFetch ? 'video, audio' : 'video, audio, iframe'
  const sources = await page.evaluate(mediaSources, selector)
  const urls = sources.map((url) => (isUrl(url) ? watchUrl(url) : null))
  await page.evaluate(linkMedia, selector, urls)
}

/** Print until the numbers in the lists are those of the pages that their targets landed on. */
async function printWithPageNumbers(page: Page, options: PDFOptions): Promise<PDFDocument> {
  const entries = await page.evaluate(markEntries)
  let shown = entries.map(() => '')

  for (let pass = 1; ; pass++) {
    // A draft has the same pages, and is far quicker to make and to read without tags.
    const isDraft = pass === 1 && entries.length > 0
    const draft = isDraft ? {tagged: false, displayHeaderFooter: false} : {}
    const pdf = await openPdf(await page.pdf({...options, ...draft}))
    const destinations = destinationsOf(pdf)
    const found = entries.map((name) => String(destinations.get(name)?.page ?? ''))
    if (!isDraft && (found.join() === shown.join() || pass === mostPasses)) return pdf
    await page.evaluate(fillPageNumbers, found)
    shown = found
  }
}
