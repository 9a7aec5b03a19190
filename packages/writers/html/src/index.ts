import type {PreparedDocument, Writer} from '@snekdown/prepare'
import type {Root} from 'hast'
import {htmlCapabilities, publishedBodyOf} from './body.ts'
import {pageAround} from './page.ts'
import {serialize} from './serialize.ts'
import {sidebarOf} from './sidebar.ts'
import {sidebarCss} from './themes/sidebar.ts'

export const html: Writer = {capabilities: htmlCapabilities, write: renderHtml}

async function renderHtml(document: PreparedDocument): Promise<string> {
  const body = await publishedBodyOf(document)
  const tree = document.fragment ? body : await pageOf(body, document)
  return `${serialize(tree)}\n`
}

function pageOf(body: Root, document: PreparedDocument): Promise<Root> {
  const sidebar = document.settings.get('style.sidebar') ? sidebarOf(document, body) : []
  return pageAround(body, document, {css: sidebar.length > 0 ? sidebarCss : '', beside: sidebar})
}
