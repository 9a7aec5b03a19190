import {fillTemplate, fixedDate} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {rules as assetRules} from '@snekdown/prepare'
import type {Parents} from 'hast'
import {toHtml} from 'hast-util-to-html'
import {basename} from 'pathe'
import type {PDFOptions} from 'puppeteer-core'
import type {Paper} from './paper.ts'
import {makeSelfContained} from './template-resources.ts'

const edges = {'pdf.header_template': 'top', 'pdf.footer_template': 'bottom'}
type TemplateKey = keyof typeof edges

/** The page's number, if it belongs on this edge. The browser prints only one side. */
function defaultOf({settings}: PreparedDocument, key: TemplateKey): string {
  const [edge, side] = settings.get('pdf.page_number').replace('outside', 'right').split('-')
  if (edge !== edges[key]) return ''
  return `<div style="text-align:${side}"><span class="pageNumber"></span>/<span class="totalPages"></span></div>`
}

/** The options that give each page its header and footer. */
export async function headerAndFooter(
  document: PreparedDocument,
  {sides}: Paper
): Promise<PDFOptions> {
  if (!document.settings.get('pdf.display_header_footer')) return {}
  // The browser's own style has unreadably small text, and no side margins.
  const style = `box-sizing:border-box;width:100%;padding:0 ${sides.right}in 0 ${sides.left}in;color:#444;font:10px 'Segoe UI',Roboto,'Noto Sans','Liberation Sans',Arial,sans-serif;-webkit-print-color-adjust:exact`
  const framed = (html: string): string => `<div style="${style}">${html}</div>`
  return {
    displayHeaderFooter: true,
    headerTemplate: framed(await templateOf(document, 'pdf.header_template')),
    footerTemplate: framed(await templateOf(document, 'pdf.footer_template'))
  }
}

async function templateOf(document: PreparedDocument, key: TemplateKey): Promise<string> {
  const {settings, entry, isSafe} = document
  const template = settings.get(key)
  if (!template?.trim()) return template ?? defaultOf(document, key)

  const site = settings.siteOf(key) ?? {source: entry}
  if (isSafe) {
    const reason = `\`${key}\` is raw HTML, so \`--safe\` (\`safe\`) leaves it out`
    document.report(assetRules['pdf-template-ignored'], reason, site)
    return defaultOf(document, key)
  }

  const {fromHtml} = await import('hast-util-from-html')
  const tree = fromHtml(template, {fragment: true})
  await makeSelfContained(tree, document, site)
  fillIn(tree, document)
  return toHtml(tree)
}

/** Put values in as text. Left to itself, the browser would show its own clock and address. */
function fillIn(parent: Parents, document: PreparedDocument): void {
  for (const node of parent.children) {
    if (node.type === 'text') {
      node.value = fillTemplate(node.value, (name) => valueFor(name, document))
    }
    if (node.type !== 'element' || node.tagName === 'style') continue

    const classes = [node.properties.className ?? []].flat().map(String)
    const name = classes.find((name) => name === 'date' || name === 'url')
    if (name) {
      const value = name === 'url' ? basename(document.output) : dateOf(document)
      node.properties.className = classes.filter((other) => other !== name)
      node.children = [{type: 'text', value}]
    } else fillIn(node, document)
  }
}

function valueFor(name: string, document: PreparedDocument): string | undefined {
  if (name === 'title') return document.title ?? ''
  return name === 'date' ? dateOf(document) : document.settings.attribute(name)
}

function dateOf(document: PreparedDocument): string {
  const fixed = fixedDate()
  const format = {dateStyle: 'long', timeZone: fixed && 'UTC'} as const
  return (
    document.settings.attribute('date') ??
    (fixed ?? new Date()).toLocaleDateString(document.locale, format)
  )
}
