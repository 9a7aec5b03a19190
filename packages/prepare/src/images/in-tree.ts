import {siteOf, splitUrl} from '@snekdown/core'
import {definitionsIn, eachNode, type SnekDrawing, type SnekIncludedPages} from '@snekdown/model'
import {toHtml} from 'hast-util-to-html'
import type {Image, ImageReference} from 'mdast'
import {type ImageNode, jobOf, type PreparedDocument} from '../document.ts'
import {type ImageUse, loadImages} from './load.ts'
import {pageIn, prepareIncludedPages} from './pdf-pages.ts'
import type {Size} from './pixels.ts'
import type {ImageRequest, PreparedImage} from './prepare.ts'
import {choosePrintSize} from './print-size.ts'

/** How a writer wants the images and drawings of a document. */
export interface ImageNeeds extends Pick<ImageRequest, 'formats' | 'forPrint' | 'upright'> {
  /** The room on a page, in inches. Images are scaled down to what it can print. */
  area?: Size
  /** The output links to the author's files, so only filters and PDFs to convert need any work. */
  linksFiles?: boolean
  /** It shows the pages of an included PDF, and not a link to it. */
  wholePages?: boolean
}

/** Prepare every image and drawing of the tree. The results find those of a node or its copy. */
export async function prepareTreeImages(
  document: PreparedDocument,
  {area, linksFiles, wholePages, ...request}: ImageNeeds
): Promise<Pick<PreparedDocument, 'imageOf' | 'pagesOf'>> {
  const {definitions} = definitionsIn(document.tree)
  const urlOf = (node: Image | ImageReference): string =>
    (node.type === 'image' ? node : definitions.get(node.identifier.toUpperCase()))?.url ?? ''
  const keyOf = (node: ImageNode): unknown =>
    node.type === 'snekDrawing' ? node.svg : JSON.stringify([urlOf(node), node.filters])
  // A link to a PDF shows its first page.
  const formatsFor = (url: string): ImageRequest['formats'] =>
    linksFiles && pageIn(url)
      ? request.formats?.filter((format) => format !== 'pdf')
      : request.formats
  const needsWork = ({url, filters}: ImageUse): boolean =>
    Boolean(!linksFiles || filters || (isPdf(url) && !formatsFor(url)?.includes('pdf')))

  const uses: [ImageNode, ImageUse][] = []
  const included: SnekIncludedPages[] = []
  eachNode(document.tree, (node) => {
    if (node.type === 'snekIncludedPages' && wholePages) included.push(node)
    else if (node.type === 'snekDrawing') {
      uses.push([node, {url: 'diagram', svg: svgText(node), site: siteOf(node)}])
    } else if (node.type === 'image' || node.type === 'imageReference') {
      const use = {url: urlOf(node), filters: node.filters, site: siteOf(node)}
      if (needsWork(use)) uses.push([node, use])
    }
  })

  const urls = uses.flatMap(([, {url, svg}]) => (svg ? [] : url))
  const maxSize = area && (await choosePrintSize(jobOf(document).run, urls, area))
  const loaded = await loadImages(
    document,
    uses.map(([, use]) => ({...use, ...request, formats: formatsFor(use.url), maxSize}))
  )
  const images = new Map(uses.map(([node], index) => [keyOf(node), loaded[index]]))

  const pages = new Map<string, PreparedImage[]>()
  for (const node of included) {
    pages.set(pagesKey(node), await prepareIncludedPages(jobOf(document), node, request))
  }
  return {
    imageOf: (node) => images.get(keyOf(node)),
    pagesOf: (node) => pages.get(pagesKey(node)) ?? []
  }
}

const pagesKey = ({url, pages}: SnekIncludedPages): string => JSON.stringify([url, pages])

const isPdf = (url: string): boolean => /\.pdf$/i.test(splitUrl(url)[0])

function svgText({svg}: SnekDrawing): string {
  // Unlike HTML, XML allows no `<` in an attribute's value.
  return toHtml(svg, {space: 'svg', closeEmptyElements: true}).replace(
    /<(?:[^">]|"[^"]*")*>/g,
    (tag) => tag.replace(/(?!^)</g, '&lt;')
  )
}
