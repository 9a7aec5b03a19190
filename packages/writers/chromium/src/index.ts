import type {Job} from '@snekdown/compiler'
import {Problem, reasonOf} from '@snekdown/core'
import {contentOf, embedImages, pageAround} from '@snekdown/writer-html/toolkit'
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

export async function renderPdf(job: Job): Promise<Uint8Array> {
  try {
    return await print(job)
  } catch (error) {
    job.run.reportProblem(error, {source: job.run.entry})
    return new Uint8Array()
  }
}

async function print(job: Job): Promise<Uint8Array> {
  const paper = paperOf(job.run)
  const layout = {...paper.options, ...(await headerAndFooter(job, paper))}
  const tree = await pageOf(job)
  const images = takeLargeImages(tree)
  const html = toHtml(tree, {allowDangerousHtml: true})
  const {browser, close} = await launchBrowser(offlineFlags)
  try {
    const page = await browser.newPage()
    await page.setViewport(paper.viewport)
    await page.emulateMediaType('print')
    await servePage(page, html, images, job.run)
    return await printPage(page, job, layout)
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
async function pageOf(job: Job): Promise<Root> {
  const {settings, entry} = job.run
  const fixed = {layer: 'options', site: {source: entry}} as const
  settings.set('features.embed_external', {...fixed, value: true})
  // MathJax draws shapes, where the browser prints text that can be selected.
  settings.set('features.include_mathjax', {...fixed, value: false})

  const body = await contentOf(job, true)
  await embedImages(body, job, {always: true})
  return pageAround(body, job, pdfCss(body))
}
