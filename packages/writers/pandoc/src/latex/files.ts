// The files that go with a .tex: its images and its bibliography.
import {createHash} from 'node:crypto'
import {existsSync, readFileSync} from 'node:fs'
import {decodeUrl, siteOf, splitUrl} from '@snekdown/core'
import type {PreparedDocument} from '@snekdown/prepare'
import {urlFromOutput} from '@snekdown/prepare'
import {readImage} from '@snekdown/prepare/load'
import type {Nodes, Root} from 'mdast'
import {basename, dirname, extname, join} from 'pathe'
import {bitmapsOf, textArea} from '../bitmaps.ts'
import type {Picture} from '../convert/converter.ts'
import {type PictureUse, picturesIn} from '../pictures.ts'
import {rules} from '../rules.ts'
import {bibtexMark} from './bibtex.ts'

/** A file's name without its extension, in characters that every TeX program takes. */
function stemOf(path: string): string {
  const stem = basename(path, extname(path)).normalize('NFD').replace(/\p{M}/gu, '')
  return (
    stem
      .replace(/[^\w]+/g, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 40) || 'document'
  )
}

/** The images are copied to a folder beside the output, so that it can be sent as it is. */
export async function picturesOf(
  document: PreparedDocument,
  tree: Root
): Promise<Map<Nodes, Picture>> {
  const pictures = new Map<Nodes, Picture>()
  const uses = picturesIn(tree)
  const isPdf = ({url}: PictureUse): boolean => /\.pdf$/i.test(splitUrl(url)[0])

  for (const use of uses.filter(isPdf)) {
    const bytes = await readImage(document, {url: use.url, site: siteOf(use.node)})
    const url = bytes && place(document, use, {bytes, format: 'pdf', changed: false})
    if (url) pictures.set(use.node, {url, width: use.width, height: use.height})
  }
  for (const [use, {image, width}] of await bitmapsOf(
    document,
    uses.filter((use) => !isPdf(use))
  )) {
    const url = place(document, use, image)
    const share = Math.min(width / (textArea.width * use.share), 1)
    if (url) pictures.set(use.node, {url, width: `${(share * 100).toFixed(1)}%`})
  }
  return pictures
}

/** Gives the path by which LaTeX finds an image. */
function place(
  document: PreparedDocument,
  {url, node}: PictureUse,
  image: {bytes: Uint8Array; format: string; changed: boolean}
): string | undefined {
  if (!document.alone) {
    const original = url.startsWith('data:') ? 'image' : decodeUrl(splitUrl(url)[0])
    const hash = createHash('sha256').update(image.bytes).digest('hex').slice(0, 8)
    const path = `${stemOf(document.output)}_files/${stemOf(original)}-${hash}.${image.format}`
    document.addFile(path, image.bytes)
    return path
  }
  const path = urlFromOutput(url, document)
  if (!image.changed && /^[\w.][\w./-]*$/.test(path)) return path
  const reason =
    'LaTeX needs a copy of this image, which is made only beside a file. Name an output file'
  document.report(rules['pandoc-content-lost'], reason, siteOf(node))
  return undefined
}

/** The output's own name, unless that is the name of a bibliography that the user keeps. */
export function bibliographyName({output, alone}: PreparedDocument): string {
  const stem = stemOf(output)
  for (let count = 0; ; count++) {
    const name = count === 0 && !alone ? stem : `${stem}-cited${count > 1 ? count : ''}`
    const path = join(dirname(output), `${name}.bib`)
    if (!existsSync(path) || startsWithMark(path)) return name
  }
}

function startsWithMark(path: string): boolean {
  try {
    return readFileSync(path, 'utf8').startsWith(bibtexMark)
  } catch {
    return false
  }
}
