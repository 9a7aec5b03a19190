import type {Job} from '@snekdown/compiler'
import {fillTemplate, fixedDate, localeOf, type Run, titleOf} from '@snekdown/core'
import {rules as assetRules} from '@snekdown/prepare'
import type {Parents} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {basename} from 'pathe'
import type {PDFOptions} from 'puppeteer-core'
import type {Paper} from './paper.ts'
import {makeSelfContained} from './template-resources.ts'

const defaults = {
  'pdf.header_template': '',
  'pdf.footer_template':
    '<div style="text-align:center"><span class="pageNumber"></span>/<span class="totalPages"></span></div>'
}

/** The options that give each page its header and footer. */
export async function headerAndFooter(job: Job, {sides}: Paper): Promise<PDFOptions> {
  if (!job.run.settings.get('pdf.display_header_footer')) return {}
  // The browser's own style has unreadably small text, and no side margins.
  const style = `box-sizing:border-box;width:100%;padding:0 ${sides.right}in 0 ${sides.left}in;color:#444;font:10px 'Segoe UI',Roboto,'Noto Sans','Liberation Sans',Arial,sans-serif;-webkit-print-color-adjust:exact`
  const framed = (html: string): string => `<div style="${style}">${html}</div>`
  return {
    displayHeaderFooter: true,
    headerTemplate: framed(await templateOf(job, 'pdf.header_template')),
    footerTemplate: framed(await templateOf(job, 'pdf.footer_template'))
  }
}

async function templateOf(job: Job, key: keyof typeof defaults): Promise<string> {
  const {settings, entry, options} = job.run
  const template = settings.get(key)
  if (!template?.trim()) return template ?? defaults[key]

  const site = settings.siteOf(key) ?? {source: entry}
  if (options.safe) {
    const reason = `\`${key}\` is raw HTML, so \`--safe\` (\`safe\`) leaves it out`
    job.run.report(assetRules['pdf-template-ignored'], reason, site)
    return defaults[key]
  }

  const {fromHtml} = await import('hast-util-from-html')
  const tree = fromHtml(template, {fragment: true})
  await makeSelfContained(tree, job, site)
  fillIn(tree, job)
  return toHtml(tree)
}

/** Put values in as text. Left to itself, the browser would show its own clock and address. */
function fillIn(parent: Parents, job: Job): void {
  for (const node of parent.children) {
    if (node.type === 'text') {
      node.value = fillTemplate(node.value, (name) => valueFor(name, job.run))
    }
    if (node.type !== 'element' || node.tagName === 'style') continue

    const classes = [node.properties.className ?? []].flat().map(String)
    const name = classes.find((name) => name === 'date' || name === 'url')
    if (name) {
      const value = name === 'url' ? basename(job.output) : dateOf(job.run)
      node.properties.className = classes.filter((other) => other !== name)
      node.children = [{type: 'text', value}]
    } else fillIn(node, job)
  }
}

function valueFor(name: string, run: Run): string | undefined {
  if (name === 'title') return titleOf(run) ?? ''
  return name === 'date' ? dateOf(run) : run.settings.attribute(name)
}

function dateOf(run: Run): string {
  const fixed = fixedDate()
  const format = {dateStyle: 'long', timeZone: fixed && 'UTC'} as const
  return (
    run.settings.attribute('date') ??
    (fixed ?? new Date()).toLocaleDateString(localeOf(run), format)
  )
}
