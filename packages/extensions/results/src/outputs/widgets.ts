// Outputs that a library draws in the reader's browser, such as those of plotly, leaflet and DT.
import {
  countCopy,
  decodeUrl,
  defineState,
  outputPlanOf,
  type Run,
  resolve,
  type Site
} from '@snekdown/core'
import type {Html} from 'mdast'
import {needsLibraries, showsHtml, toBase64} from './html.ts'
import type {CellSource} from './output.ts'

/** Whether there is a widget that only a browser can draw. */
export const hasDrawnWidget = (html: string): boolean =>
  /class="(?!datatables|reactable)\w+ html-widget/.test(html)

const loaded = defineState(() => new Set<string>())
const storedTag = /<(script src|link href)="([^":]*\bsite_libs\/[^"]*)"[^<>]*>(?:<\/script>)?/g

/** A site or a page can hold the libraries that Quarto has stored. */
export function workingWidget(run: Run, html: string, site: Site): Html | undefined {
  const {source, position} = site
  const {libraries} = source as CellSource
  const {target} = outputPlanOf(run)
  const isWidget = needsLibraries(html) && !html.includes('data-pagedtable')
  if (!libraries || !isWidget || !showsHtml(run) || (target !== 'site' && target !== 'html')) return
  // A file may span several pages of a site, which keeps the first of each tag on a page.
  const tags =
    target === 'site'
      ? libraries.replace(/^<(script|link) /gm, '<$1 data-library ')
      : forOnePage(run, libraries, site)
  return {type: 'html', value: `${tags}\n${withPictures(run, html, site)}`, position}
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

/** All chapters share the page, and a library that is loaded again forgets its plugins. */
function forOnePage(run: Run, libraries: string, site: Site): string {
  const isNew = (key: string): boolean => loaded(run).size < loaded(run).add(key).size
  if (!isNew(libraries)) return ''
  return libraries.replace(storedTag, (tag, start: string, url: string) => {
    if (!isNew(url)) return ''
    if (!run.settings.get('features.embed_external')) return tag
    try {
      const {text} = run.loader.readText(resolve(run.folder, decodeUrl(url)))
      if (!countCopy(run, text.length, site)) return ''
      // These stand only in strings and patterns, where the escape means the same.
      return start.startsWith('script')
        ? `<script>${text.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`
        : `<style>${text.replace(/<\/(?=style)/gi, '<\\/')}</style>`
    } catch (error) {
      return run.reportUnusable(error, site) ?? tag
    }
  })
}
