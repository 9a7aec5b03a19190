import {Problem, reasonOf} from '@snekdown/core'
import {toHtml} from 'hast-util-to-html'
import {basename, join} from 'pathe'
import {bodyOf} from '../html/body.ts'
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
  const layout = {...paper.options, ...headerAndFooter(job, paper)}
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

/** The page with everything embedded, and with URLs that start from the entry's folder. */
async function htmlOf(job: Job): Promise<string> {
  const {document} = job
  const site = {source: document.entry}
  document.settings.set('features.embed_external', {value: true, layer: 'options', site})
  const inPlace = {...job, output: join(document.folder, basename(job.output))}
  return toHtml(await pageAround(await bodyOf(inPlace), inPlace, pdfCss), {
    allowDangerousHtml: true
  })
}
