// The files that go with a .tex: its images and its bibliography.
import {createHash} from 'node:crypto'
import {existsSync, readFileSync} from 'node:fs'
import {siteOf, stemOf} from '@snekdown/core'
import type {PreparedDocument, PreparedImage} from '@snekdown/prepare'
import {urlFromOutput} from '@snekdown/prepare'
import type {Nodes} from 'mdast'
import {dirname, join} from 'pathe'
import {bibtexMark} from './bibtex/database.ts'
import {rules} from './rules.ts'

const plainStem = (path: string): string => plainName(stemOf(path))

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

/** The path by which LaTeX finds an image. A copy beside the output lets that be sent as it is. */
export function pathOf(
  image: PreparedImage,
  url: string,
  node: Nodes,
  document: PreparedDocument
): string | undefined {
  if (!document.alone) {
    const hash = createHash('sha256').update(image.bytes).digest('hex').slice(0, 8)
    const path = `${plainStem(document.output)}_files/${plainName(image.stem)}-${hash}.${image.format}`
    document.addFile(path, image.bytes)
    return path
  }
  const path = urlFromOutput(url.replace(/#page=\d+$/, ''), document)
  if (!image.converted && /^[\w.][\w./-]*$/.test(path)) return path
  const reason =
    'LaTeX needs a copy of this image, which is made only beside a file. Name an output file'
  document.report(rules['latex-lost'], reason, siteOf(node))
  return undefined
}

/** The output's own name, unless that is the name of a bibliography that the user keeps. */
export function bibliographyName({output, alone}: PreparedDocument): string {
  const stem = plainStem(output)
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
