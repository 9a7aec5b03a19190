import {isUrl} from '@snekdown/core'
import type {ImageNode} from '@snekdown/prepare'
import type {Image, ImageReference} from 'mdast'
import {type Context, type Handlers, reportLost} from '../context.ts'
import {pathOf} from '../files.ts'
import {sizeOf} from '../measure.ts'
import {environment, escapeTex, options, paragraphs, rounded} from '../syntax.ts'
import {urlOf} from './links.ts'

export const images = {
  image,
  imageReference: image,

  snekDrawing(node, context) {
    const picture =
      graphic(node, '', context) ?? escapeTex(String(node.svg.properties.ariaLabel ?? ''))
    const content = paragraphs([picture, escapeTex(node.title ?? '')])
    return context.figure ? content : environment('center', content)
  },

  snekIncludedPages(node, context) {
    const {document, preamble} = context
    const pages = context.boxed ? [] : document.pagesOf(node)
    const path = pages[0] && pathOf(pages[0], node.url, node, document)
    if (!path) return context.write(node.children)
    preamble.use('pdfpages')
    const numbers = pages.map(({page}) => page).join(',')
    // At their own size, the book's page number would print over them.
    const size = 'width=1.15\\textwidth,height=\\textheight,keepaspectratio'
    const include = `\\includepdf[pages={${numbers}},${size},pagecommand={\\thispagestyle{plain}}]{${path}}`
    const anchor = context.labels.anchor(node)
    return anchor ? `\\clearpage${anchor}\n${include}` : include
  }
} satisfies Handlers

/** One that cannot be shown leaves its description. */
function image(node: Image | ImageReference, context: Context): string {
  if (context.copy) return ''
  const url = urlOf(node, context)
  const shown = graphic(node, url, context)
  if (shown || !(isUrl(url) || url.startsWith('//'))) return shown ?? escapeTex(node.alt ?? '')
  if (!context.document.mayFetch) {
    const reason = `This format holds its images, so \`${url}\` is only linked. Pass \`--allow-remote\` to fetch it`
    reportLost(reason, node, context)
  }
  return context.write([{type: 'link', url, children: [{type: 'text', value: node.alt || url}]}])
}

function graphic(node: ImageNode, url: string, context: Context): string | undefined {
  const file = context.document.imageOf(node)
  const path = file && pathOf(file, url, node, context.document)
  if (!file || !path) return undefined
  const size = sizeOf(node, context)
  const share = rounded((size?.width ?? context.room) / context.room)
  // Otherwise the other cells of its row would start at its foot.
  const hangs = context.inCell && (size?.height ?? 0) > 2 * context.fontSize
  if (hangs) context.preamble.use('adjustbox', 'export')
  const page = (file.page ?? 1) > 1 && `page=${file.page}`
  const width = `width=${share === 1 ? '' : Math.max(share, 0.001)}\\linewidth`
  return `\\includegraphics${options([width, page, hangs && 'valign=t'])}{${path}}`
}
