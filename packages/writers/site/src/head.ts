import {isRelativeUrl, mapCssUrls} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {element, isElement, userCss} from '@snekdown/prepare'
import {scriptsOf, sidebarCss, switchingThemeCss} from '@snekdown/writer-html/toolkit'
import type {Element} from 'hast'
import client from './browser/index.ts?script'
import {addFile, dataScript} from './files.ts'
import type {Page} from './pages.ts'
import {siteCss} from './styles.ts'
import type {Words} from './words.ts'

/** A safe site runs our own scripts. `connect-src` is for the live preview. */
const safePolicy =
  "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; font-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'"

/** What the heads of all pages load. Each stylesheet and script is written once, as a file. */
export async function sharedHead(
  document: PreparedDocument,
  pages: readonly Page[],
  words: Words
): Promise<Element[]> {
  const {isSafe, settings} = document
  const policy = element('meta', {httpEquiv: ['Content-Security-Policy'], content: safePolicy})
  const theme = switchingThemeCss(settings.get('style.theme')) + sidebarCss + siteCss
  const sheets = [theme, ...(await userCss(document)), takeStyles(pages)].filter(Boolean)
  const links = sheets.map((css, index) => {
    const href = addFile(document, index === 0 ? 'site.css' : `style-${index}.css`, css)
    return element('link', {rel: ['stylesheet'], href})
  })
  // Not deferred, so that the reader's choice of light or dark holds from the first paint.
  const script = element('script', {
    src: addFile(document, 'site.js', client + dataScript('words', words))
  })
  return [...(isSafe ? [policy] : []), script, ...links, ...(await mathJaxOf(document, pages))]
}

/** A `style` element between the blocks of a document is meant for all of it. */
function takeStyles(pages: readonly Page[]): string {
  const sheets = new Set<string>()
  for (const {main} of pages) {
    main.children = main.children.filter((node) => {
      if (!isElement(node) || node.tagName !== 'style' || node.properties.media) return true
      for (const child of node.children) if (child.type === 'text') sheets.add(child.value)
      return false
    })
  }
  return mapCssUrls([...sheets].join('\n'), (url) => (isRelativeUrl(url) ? `../${url}` : url))
}

async function mathJaxOf(document: PreparedDocument, pages: readonly Page[]): Promise<Element[]> {
  const scripts = await scriptsOf({type: 'root', children: pages.map(({main}) => main)}, document)
  return scripts.map((script) => {
    const [code] = script.children
    if (code?.type !== 'text') return script
    return element('script', {src: addFile(document, 'mathjax.js', code.value), defer: true})
  })
}
