import {
  type Document,
  fillTemplate,
  isRelativeUrl,
  localeOf,
  mapHtmlUrls,
  type Site,
  splitUrl,
  titleOf
} from '@snekdown/core'
import {basename} from 'pathe'
import type {PDFOptions} from 'puppeteer-core'
import type {Job} from '../job.ts'
import {rules} from '../rules.ts'
import {fixedDate} from './date.ts'
import {mediaTypeOf} from './media-type.ts'
import type {Paper} from './paper.ts'

const defaults = {
  'pdf.header_template': '',
  'pdf.footer_template':
    '<div style="text-align:center"><span class="pageNumber"></span>/<span class="totalPages"></span></div>'
}

/** An element that the browser would fill with its own clock or address. */
const filledByBrowser = /\sclass\s*=\s*(["']?)(date|url)\1(?=[\s>])([^<>]*)>/g

/** The header and footer. The browser draws them in a frame that can load nothing. */
export function headerAndFooter(job: Job, {sides}: Paper): PDFOptions {
  if (!job.document.settings.get('pdf.display_header_footer')) return {}
  // The browser's own style has unreadably small text, and no side margins.
  const style = `box-sizing:border-box;display:grid;width:100%;padding:0 ${sides.right}in 0 ${sides.left}in;color:#444;font:9px 'Segoe UI',Roboto,'Noto Sans','Liberation Sans',Arial,sans-serif;-webkit-print-color-adjust:exact`
  const framed = (html: string): string => `<div style="${style}">${html}</div>`
  return {
    displayHeaderFooter: true,
    headerTemplate: framed(templateOf(job, 'pdf.header_template')),
    footerTemplate: framed(templateOf(job, 'pdf.footer_template'))
  }
}

function templateOf({document, options, output}: Job, key: keyof typeof defaults): string {
  const template = document.settings.get(key)
  if (!template?.trim()) return template ?? defaults[key]

  const site = document.settings.siteOf(key) ?? {source: document.entry}
  if (options.safe) {
    const reason = `\`${key}\` is raw HTML, so \`--safe\` (\`safe\`) leaves it out`
    document.report(rules['pdf-template-ignored'], reason, site)
    return defaults[key]
  }

  const valueFor = (name: string): string | undefined => {
    if (name === 'title') return titleOf(document) ?? ''
    return document.settings.attribute(name) ?? (name === 'date' ? today(document) : undefined)
  }
  const html = withImages(template, document, site).replace(
    filledByBrowser,
    (_, _quote: string, name: string, rest: string) =>
      `${rest}>${name === 'url' ? escapeHtml(basename(output)) : '{{date}}'}`
  )
  return fillTemplate(html, (name) => {
    const value = valueFor(name)
    return value && escapeHtml(value)
  })
}

function withImages(template: string, document: Document, site: Site): string {
  const {loader} = document
  return mapHtmlUrls(template, ({tag, attribute, url}) => {
    if (tag !== 'img' || attribute !== 'src' || !isRelativeUrl(url)) return url
    const embedded = document.attempt(site, () => {
      const path = loader.locate(splitUrl(url)[0], document.foldersFor(site.source))
      return `data:${mediaTypeOf(path)};base64,${Buffer.from(loader.read(path)).toString('base64')}`
    })
    return embedded ?? ''
  })
}

function today(document: Document): string {
  const fixed = fixedDate()
  const zone = fixed ? {timeZone: 'UTC'} : {}
  return (fixed ?? new Date()).toLocaleDateString(localeOf(document), {dateStyle: 'long', ...zone})
}

/** Safe in text and in an attribute, with or without quotes. */
function escapeHtml(text: string): string {
  return text.replace(/[\s&<>"'`={}]/g, (character) => `&#${character.charCodeAt(0)};`)
}
