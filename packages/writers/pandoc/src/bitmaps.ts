// The images of a format that holds them, read by our loader so that Pandoc reads none of its own.

import {isUrl, reasonOf, siteOf} from '@snekdown/core'
import type {PreparedDocument, PreparedImage} from '@snekdown/prepare'
import {type Bitmap, bitmapOf} from '@snekdown/prepare'
import type {ImageFormat} from '@snekdown/prepare/formats'
import {loadImages} from '@snekdown/prepare/load'
import {pointsOf} from './lengths.ts'
import type {PictureUse} from './pictures.ts'
import {rules} from './rules.ts'

/** The width and height of a page's text, in points. It fits both A4 and Letter. */
export const textArea = {width: 420, height: 560}

/** Each image that can be shown, at the size that it is to have. The rest is reported. */
export async function bitmapsOf(
  document: PreparedDocument,
  uses: readonly PictureUse[]
): Promise<Map<PictureUse, Bitmap>> {
  const formats: ImageFormat[] = ['png', 'jpeg', 'svg']
  const requests = uses.map(({node, url}) => {
    const filters = node.type === 'snekDrawing' ? undefined : node.filters
    return {url, filters, formats, forPrint: true, site: siteOf(node)}
  })
  const images = await loadImages(document, requests)
  const made = new Map<PreparedImage, Promise<Bitmap>>()
  const bitmaps = new Map<PictureUse, Bitmap>()

  for (const [index, use] of uses.entries()) {
    const image = images[index]
    const lose = (reason: string): void =>
      document.report(rules['pandoc-content-lost'], reason, siteOf(use.node))
    if (image) {
      const bitmap = made.get(image) ?? bitmapOf(document, image)
      made.set(image, bitmap)
      await bitmap.then(
        (natural) => bitmaps.set(use, fitted(natural, use)),
        (error) => lose(`This image cannot be drawn: ${reasonOf(error).trim()}. Save it as PNG`)
      )
    } else if ((isUrl(use.url) || use.url.startsWith('//')) && !document.mayFetch) {
      lose(
        `This format holds its images, so \`${use.url}\` is only linked. Pass \`--allow-remote\` to fetch it`
      )
    }
  }
  return bitmaps
}

function fitted(natural: Bitmap, use: PictureUse): Bitmap {
  const room = textArea.width * use.share
  const ratio = natural.width / natural.height
  const givenHeight = pointsOf(use.height, textArea.height)
  const width = pointsOf(use.width, room) || (givenHeight ? givenHeight * ratio : natural.width)
  const height = givenHeight || width / ratio
  const scale = Math.min(1, room / width, textArea.height / height)
  return {image: natural.image, width: width * scale, height: height * scale}
}
