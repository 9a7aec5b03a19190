// The user's own .docx, of which the styles, the page, the headers and the footers are used.
import {coreRules, Problem} from '@snekdown/core'
import {openNamedFile, type PreparedDocument} from '@snekdown/prepare'
import {isPathInZip} from '@snekdown/prepare/zip'
import {strFromU8, unzipSync} from 'fflate'
import {dirname, join, relative} from 'pathe'
import type {Element} from 'xast'
import {fromXml} from 'xast-util-from-xml'
import {childrenOf, find} from '../xml.ts'
import {type Package, relationshipsPath} from './package.ts'

export interface Reference {
  styles: Element
  numbering: Element | undefined
  numberingRelationships: {elements: Element[]}
  settings: Element | undefined
  /** Its last `w:sectPr`. */
  section: Element | undefined
  /** The references to the headers and footers of that section, which are in the package. */
  furniture: Element[]
}

/** Copies what is kept as it is, such as the theme, into `files`. */
export function openReference(document: PreparedDocument, files: Package): Reference | undefined {
  return openNamedFile(document, 'docx.reference', (file, typed) => {
    const bytes = file.bytes()
    try {
      return read(new Archive(bytes), files)
    } catch {
      const reason = `\`${typed}\` is not a .docx file. Save it as one, without a password`
      throw new Problem(coreRules['setting-invalid'], reason)
    }
  })
}

interface Link {
  id: string
  /** The last word of its type. */
  kind: string
  path: string
}

function read(archive: Archive, files: Package): Reference {
  const main = archive.linksOf('').find(({kind}) => kind === 'officeDocument')?.path ?? ''
  const links = archive.linksOf(main)
  const pathOf = (kind: string): string => links.find((link) => link.kind === kind)?.path ?? ''
  const styles = archive.xml(pathOf('styles'))
  if (styles?.name !== 'w:styles') throw new Error('Expected the styles of a Word document')

  const keep = ({kind, path}: Link): string => {
    archive.copy(path, files)
    return files.main.add(kind, relative('word', path))
  }
  for (const link of links) if (link.kind === 'theme' || link.kind === 'fontTable') keep(link)
  for (const {path} of archive.linksOf(pathOf('numbering'))) archive.copy(path, files)

  // A section has the headers and footers of those before it, unless it names its own.
  const body = find(archive.xml(main), 'w:body')
  const sections = childrenOf(body).flatMap((block) =>
    block.name === 'w:sectPr' ? block : (find(block, 'w:pPr', 'w:sectPr') ?? [])
  )
  const latest = new Map(
    sections
      .flatMap((section) => childrenOf(section))
      .filter(({name}) => name.endsWith('Reference'))
      .map((one) => [one.name + one.attributes['w:type'], one])
  )
  const furniture = [...latest.values()].flatMap((one) => {
    const link = links.find(({id}) => id === one.attributes['r:id'])
    return link ? {...one, attributes: {...one.attributes, 'r:id': keep(link)}} : []
  })

  return {
    styles,
    numbering: archive.xml(pathOf('numbering')),
    numberingRelationships: {
      elements: childrenOf(archive.xml(relationshipsPath(pathOf('numbering') || 'none')))
    },
    settings: archive.xml(pathOf('settings')),
    section: sections.at(-1),
    furniture
  }
}

/** More than any file of styles needs. A small archive can unpack to gigabytes. */
const largestPart = 50_000_000

class Archive {
  readonly #bytes: Uint8Array
  readonly #types: Element[]

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes
    this.#types = childrenOf(this.xml('[Content_Types].xml'))
  }

  xml(path: string): Element | undefined {
    const bytes = this.#read(path)
    return bytes && fromXml(strFromU8(bytes)).children.find((node) => node.type === 'element')
  }

  /** The parts of the archive that a part refers to. */
  linksOf(part: string): Link[] {
    return childrenOf(this.xml(relationshipsPath(part)))
      .filter(({attributes}) => attributes.TargetMode !== 'External')
      .map(({attributes}) => {
        const target = attributes.Target ?? ''
        return {
          id: attributes.Id ?? '',
          kind: attributes.Type?.split('/').at(-1) ?? '',
          path: target.startsWith('/') ? target.slice(1) : join(dirname(part), target)
        }
      })
  }

  /** Copy a part, and all that it refers to. */
  copy(path: string, files: Package): void {
    const bytes = this.#read(path)
    if (!bytes || files.has(path)) return
    if (!isPathInZip(path)) throw new Error('Expected the name of a part')
    const type =
      this.#types.find(({attributes}) => attributes.PartName === `/${path}`) ??
      this.#types.find(({attributes}) =>
        path.toLowerCase().endsWith(`.${attributes.Extension?.toLowerCase()}`)
      )
    files.addFile(path, bytes, type?.attributes.ContentType ?? undefined)
    const relationships = this.#read(relationshipsPath(path))
    if (relationships) files.addFile(relationshipsPath(path), relationships)
    for (const link of this.linksOf(path)) this.copy(link.path, files)
  }

  #read(path: string): Uint8Array | undefined {
    return unzipSync(this.#bytes, {
      filter: ({name, originalSize}) => name === path && originalSize <= largestPart
    })[path]
  }
}
