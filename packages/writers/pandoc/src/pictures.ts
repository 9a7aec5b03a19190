import {isUrl, siteOf} from '@snekdown/core'
import {definitionsIn, gridOf, isParent, layoutRows, sum} from '@snekdown/model'
import type {ImageNode, PreparedDocument, PreparedImage} from '@snekdown/prepare'
import {addCompanion, dataUrl, pointsOf, reportUnfetched, urlFromOutput} from '@snekdown/prepare'
import type {Nodes} from 'mdast'
import {sharesOf, textArea} from './columns.ts'
import type {Picture} from './convert/converter.ts'
import {destinationOf} from './convert/inlines.ts'
import {lengthOf} from './lengths.ts'

/** An image or a drawing, with the URL and the size that the author gave it. */
export interface PictureUse extends Picture {
  node: ImageNode
  /** How much of the text's width there is for it: less than 1 in a column. */
  share: number
}

/** As a share of the text's width. */
const cellPadding = 0.015

function mapPictures(
  document: PreparedDocument,
  place: (use: PictureUse, image: PreparedImage | undefined) => Picture | undefined
): Map<Nodes, Picture> {
  const {tree, imageOf} = document
  const {definitions} = definitionsIn(tree)
  const pictures = new Map<Nodes, Picture>()
  visit(tree, 1)
  return pictures

  function add(use: PictureUse): void {
    const picture = place(use, imageOf(use.node))
    if (picture) pictures.set(use.node, picture)
  }

  function visit(node: Nodes, share: number): void {
    if (node.type === 'snekDrawing') add({node, share, url: ''})
    else if (node.type === 'image' || node.type === 'imageReference') {
      const {url} = destinationOf(node, {definitions})
      add({node, share, url, width: lengthOf(node.width), height: lengthOf(node.height)})
    } else if (node.type === 'table') {
      const shares = sharesOf(node, document)
      for (const row of gridOf(node)) {
        for (const [at, cell] of row.entries()) {
          const spanned = shares.slice(at, at + (cell.colSpan ?? 1))
          visit(cell, share * Math.max(sum(spanned) - cellPadding, 0.01))
        }
      }
    } else if (isParent(node)) {
      const rows = node.type === 'snekFigure' || node.type === 'snekGroup' ? layoutRows(node) : []
      const shares = new Map<Nodes, number>(rows?.flat().map((cell) => [cell.block, cell.share]))
      for (const child of node.children) {
        const own = shares.get(child) ?? 1
        visit(child, own < 1 ? share * 0.95 * own : share)
      }
    }
  }
}

/** Images stay where they are. One that has filters is changed and written beside the output. */
export function linkPictures(document: PreparedDocument): Map<Nodes, Picture> {
  return mapPictures(document, ({node, url, width, height}, image) => {
    const isDrawing = node.type === 'snekDrawing'
    const copy =
      image &&
      (isDrawing || image.changed) &&
      (isDrawing || document.alone ? dataUrl(image) : addCompanion(document, image))
    return {url: urlFromOutput(copy || url, document), width, height}
  })
}

/** For a format that holds its images. Pandoc is given them, so that it reads none itself. */
export function holdPictures(
  document: PreparedDocument,
  place: (use: PictureUse, image: PreparedImage) => Picture | undefined
): Map<Nodes, Picture> {
  return mapPictures(document, (use, image) => {
    if (image) return place(use, image)
    if (isUrl(use.url) || use.url.startsWith('//'))
      reportUnfetched(document, use.url, siteOf(use.node))
    return undefined
  })
}

/** The size on the page, in points, of an image with this many CSS pixels. */
export function fitToPage(use: Omit<PictureUse, 'node'>, pixels: typeof textArea): typeof textArea {
  const room = textArea.width * use.share
  const ratio = pixels.width / pixels.height
  const givenHeight = pointsOf(use.height, textArea.height)
  const width =
    pointsOf(use.width, room) || (givenHeight ? givenHeight * ratio : pixels.width * 0.75)
  const height = givenHeight || width / ratio
  const scale = Math.min(1, room / width, textArea.height / height)
  return {width: width * scale, height: height * scale}
}
