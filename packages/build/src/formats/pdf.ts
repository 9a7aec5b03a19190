import {Problem, reasonOf} from '@snekdown/core'
import {toHtml} from 'hast-util-to-html'
import {contentOf} from '../html/body.ts'
import {embedImages} from '../html/images.ts'
import {pageAround} from '../html/page.ts'
import type {Job} from '../job.ts'
import {pdfCss} from '../pdf/css.ts'
import {launchBrowser} from '../pdf/launch.ts'
import {paperOf} from '../pdf/paper.ts'
import {printPage} from '../pdf/print.ts'
import {offlineFlags, servePage} from '../pdf/serve.ts'
import {headerAndFooter} from '../pdf/templates.ts'
import {rules} from '../rules.ts'

export async function renderPdf(job: Job): Promise<Uint8Array> {
  try {
    return await print(job)
  } catch (error) {
    job.document.reportProblem(error, {source: job.document.entry})
    return new Uint8Array()
  }
}

async function print(job: Job): Promise<Uint8Array> {
  const paper = paperOf(job.document)
  const layout = {...paper.options, ...(await headerAndFooter(job, paper))}
  const html = await htmlOf(job)
  const {browser, close} = await launchBrowser(offlineFlags)
  try {
    const page = await browser.newPage()
    await page.setViewport(paper.viewport)
    await page.emulateMediaType('print')
    await servePage(page, html, job.document)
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
async function htmlOf(job: Job): Promise<string> {
  const {settings, entry} = job.document
  const fixed = {layer: 'options', site: {source: entry}} as const
  settings.set('features.embed_external', {...fixed, value: true})
  // MathJax draws shapes, where the browser prints text that can be selected.
  settings.set('features.include_mathjax', {...fixed, value: false})

  const body = await contentOf(job, true)
  await embedImages(body, job, {always: true})
  const page = await pageAround(body, job, pdfCss(body))
  return toHtml(page, {allowDangerousHtml: true})
}
