// Outputs that a library draws in the reader's browser, such as those of plotly, leaflet and DT.
import {countCopy, outputPlanOf, presentationOf, type Run, type Site} from '@snekdown/core'
import type {Html} from 'mdast'
import {needsLibraries, showsHtml, toBase64} from './html.ts'
import type {CellSource} from './output.ts'

/** Whether there is a widget that only a browser can draw. */
export const hasDrawnWidget = (html: string): boolean =>
  /class="(?!datatables|reactable)\w+ html-widget/.test(html)

/** A site or a page can hold the libraries that Quarto has stored. */
export function workingWidget(run: Run, html: string, site: Site): Html[] | undefined {
  const {source, position} = site
  const {libraries} = source as CellSource
  const {target} = outputPlanOf(run)
  const isWidget = needsLibraries(html) && !html.includes('data-pagedtable')
  if (!libraries || !isWidget || !showsHtml(run) || (target !== 'site' && target !== 'html')) return
  presentationOf(run).hasWidgets = true
  // The writer keeps the first of each marked tag on a page.
  const tags = libraries.trim().replace(/^<(script|link|style)\b/gm, '<$1 data-library')
  return [tags, withPictures(run, html, site)].map((value) => ({type: 'html', value, position}))
}

const picture =
  /(?<=<img [^<>]{0,200}src=\\?["'])(?:\.\.?\/)*\w[\w /-]*\.(png|jpe?g|gif|svg|webp)\b/gi

/** A picture that a widget's data names would not be copied with the page. */
export function withPictures(run: Run, html: string, site: Site): string {
  return html.replace(picture, (url, type: string) => {
    const path = run.loader.find(url, run.foldersFor(site.source))
    const bytes = path ? run.attempt(site, () => run.loader.read(path)) : undefined
    if (!bytes || !countCopy(run, bytes.length, site)) return url
    return `data:image/${type.toLowerCase().replace('svg', 'svg+xml')};base64,${toBase64(bytes)}`
  })
}
