import {createHash} from 'node:crypto'
import {decodeUrl, splitUrl} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {rules as assetRules, readHeader} from '@snekdown/prepare'
import {asBuffer, type ImageFormat} from '@snekdown/prepare/formats'
import {type ImageUse, loadImages, printableSize, readImage} from '@snekdown/prepare/load'
import {basename, extname} from 'pathe'
import {rules} from './rules.ts'
import {sheetOf} from './sheet.ts'

export interface Picture {
  /** A file name that changes with the content. */
  name: string
  bytes: Buffer
  /** The width in pixels, of an image that is made of them. */
  pixels?: number | undefined
}

const formats: readonly ImageFormat[] = ['png', 'jpeg', 'gif', 'webp', 'svg']

/** The images of a document. They are noted as it is written, and then loaded side by side. */
export class Pictures {
  readonly #uses: ImageUse[] = []
  readonly #loaded = new Map<ImageUse, Picture>()
  /** Gives the source that stands for a picture's file. */
  readonly place: (picture: Picture) => string

  constructor(place: (picture: Picture) => string) {
    this.place = place
  }

  /** The result gives the picture after `load`, or nothing if it cannot be had. */
  request(wanted: ImageUse): () => Picture | undefined {
    const use = {...wanted, formats, forPrint: true}
    this.#uses.push(use)
    return () => this.#loaded.get(use)
  }

  async load(document: PreparedDocument): Promise<void> {
    const isPdf = ({url}: ImageUse): boolean => /\.pdf$/i.test(splitUrl(url)[0])
    for (const use of this.#uses.filter(isPdf)) {
      const bytes = await readPdf(document, use)
      if (bytes) this.#loaded.set(use, pictureOf(use.url, bytes, 'pdf'))
    }

    const uses = this.#uses.filter((use) => !isPdf(use))
    const {width, height, margin} = sheetOf(document)
    const maxSize = await printableSize(document, uses, {
      width: width - margin.left - margin.right,
      height: height - margin.top - margin.bottom
    })
    const images = await loadImages(
      document,
      uses.map((use) => ({...use, maxSize}))
    )
    const known = new Map<Buffer, Picture>()
    for (const [index, use] of uses.entries()) {
      const {bytes, format} = images[index] ?? {}
      if (!bytes || !format) continue
      const picture = known.get(bytes) ?? {
        ...pictureOf(use.url, bytes, format),
        pixels: readHeader(bytes, format)?.width
      }
      known.set(bytes, picture)
      this.#loaded.set(use, picture)
    }
  }
}

async function readPdf(document: PreparedDocument, use: ImageUse): Promise<Buffer | undefined> {
  const {url, site = {source: document.entry}} = use
  const file = await readImage(document, use)
  const bytes = file && asBuffer(file)
  if (bytes && !bytes.subarray(0, 1024).includes('%PDF-')) {
    document.report(
      assetRules['image-invalid'],
      `\`${url}\` is not a PDF. Save it again from its source`,
      site
    )
    return undefined
  }
  if (bytes && document.settings.get('pdf.standard')) {
    const reason = `With \`pdf.standard\`, Typst cannot use a PDF as an image. Save \`${url}\` as SVG`
    document.report(rules['typst-failed'], reason, site)
  }
  return bytes
}

export function pictureOf(url: string, bytes: Buffer, format: string): Picture {
  const path = url.startsWith('data:') ? 'image' : decodeUrl(splitUrl(url)[0])
  const stem = basename(path, extname(path)).replace(/\W+/g, '-').slice(0, 40)
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 12)
  return {name: `${stem}-${hash}.${format}`, bytes}
}
