import {definitionsIn, isParent, type SnekDrawing} from '@snekdown/model'
import type {PreparedDocument} from '@snekdown/prepare'
import {urlFromOutput} from '@snekdown/prepare'
import {addCompanion} from '@snekdown/prepare/companion'
import {browserFormats, dataUrl} from '@snekdown/prepare/formats'
import {loadImage} from '@snekdown/prepare/load'
import {toHtml} from 'hast-util-to-html'
import type {Image, ImageReference, Nodes, Root} from 'mdast'
import type {Picture} from './convert/converter.ts'
import {columnsOf} from './convert/figures.ts'
import {destinationOf} from './convert/inlines.ts'
import {lengthOf} from './lengths.ts'

export interface PictureUse extends Picture {
  node: Image | ImageReference | SnekDrawing
  /** How much of the text's width there is for it: less than 1 in a column. */
  share: number
}

/** Every image and drawing, with the size that the author gave it. */
export function picturesIn(tree: Root): PictureUse[] {
  const {definitions} = definitionsIn(tree)
  const uses: PictureUse[] = []
  visit(tree, 1)
  return uses

  function visit(node: Nodes, share: number): void {
    if (node.type === 'snekDrawing') {
      const bytes = Buffer.from(toHtml(node.svg, {space: 'svg'}))
      uses.push({node, share, url: dataUrl({bytes, mediaType: 'image/svg+xml'})})
    } else if (node.type === 'image' || node.type === 'imageReference') {
      const {url} = destinationOf(node, {definitions})
      uses.push({node, share, url, width: lengthOf(node.width), height: lengthOf(node.height)})
    } else if (isParent(node)) {
      const columns = node.type === 'tableRow' ? node.children.length : columnsOf(node)
      for (const child of node.children)
        visit(child, columns > 1 ? (share * 0.95) / columns : share)
    }
  }
}

/** Images stay where they are. One that has filters is changed and written beside the output. */
export async function linkedPictures(
  document: PreparedDocument,
  tree: Root
): Promise<Map<Nodes, Picture>> {
  const pictures = new Map<Nodes, Picture>()
  for (const {node, url, width, height} of picturesIn(tree)) {
    const filters = node.type === 'snekDrawing' ? undefined : node.filters
    const image = filters && (await loadImage(document, {url, filters, formats: browserFormats}))
    const changed =
      image?.changed && (document.alone ? dataUrl(image) : addCompanion(document, url, image))
    pictures.set(node, {url: urlFromOutput(changed || url, document), width, height})
  }
  return pictures
}
