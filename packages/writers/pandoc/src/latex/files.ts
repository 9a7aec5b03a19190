// The files that go with a .tex: its images and its bibliography.
import {createHash} from 'node:crypto'
import {existsSync, readFileSync} from 'node:fs'
import {siteOf} from '@snekdown/core'
import type {PreparedDocument, PreparedImage} from '@snekdown/prepare'
import {urlFromOutput} from '@snekdown/prepare'
import type {Nodes} from 'mdast'
import {basename, dirname, extname, join} from 'pathe'
import type {Picture} from '../convert/converter.ts'
import {fitToPage, holdPictures, type PictureUse, textArea} from '../pictures.ts'
import {rules} from '../rules.ts'
import {bibtexMark} from './bibtex.ts'

const stemOf = (path: string): string => plainName(basename(path, extname(path)))

/** A name in characters that every TeX program takes. */
function plainName(name: string): string {
  const stem = name.normalize('NFD').replace(/\p{M}/gu, '')
  return (
    stem
      .replace(/[^\w]+/g, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 40) || 'document'
  )
}

/** The images are copied to a folder beside the output, so that it can be sent as it is. */
export function picturesOf(document: PreparedDocument): Map<Nodes, Picture> {
  return holdPictures(document, (use, image) => {
    const url = place(document, use, image)
    if (!url) return undefined
    if (!image.size) return {url, width: use.width, height: use.height}
    const share = Math.min(fitToPage(use, image.size).width / (textArea.width * use.share), 1)
    return {url, width: `${(share * 100).toFixed(1)}%`}
  })
}

/** Gives the path by which LaTeX finds an image. */
function place(
  document: PreparedDocument,
  {url, node}: PictureUse,
  image: PreparedImage
): string | undefined {
  if (!document.alone) {
    const hash = createHash('sha256').update(image.bytes).digest('hex').slice(0, 8)
    const path = `${stemOf(document.output)}_files/${plainName(image.stem)}-${hash}.${image.format}`
    document.addFile(path, image.bytes)
    return path
  }
  const path = urlFromOutput(url, document)
  if (!image.converted && /^[\w.][\w./-]*$/.test(path)) return path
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
