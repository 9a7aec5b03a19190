import {parseXml, XmlElement} from '@rgrove/parse-xml'
import {Problem} from '@snekdown/core'
import {strFromU8, unzipSync} from 'fflate'
import {basename, dirname, join} from 'pathe'
import {rules} from '../rules.ts'

/** Of all the XML that is read. A small archive can unpack to gigabytes. */
const mostBytes = 64 * 2 ** 20

/** The XML parts of a .docx. Its pictures are never unpacked. */
export class Archive {
  readonly #bytes: Uint8Array
  #unpacked = 0

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes
  }

  xml(path: string): XmlElement {
    const bytes = this.#read(path)
    const root = bytes && parseXml(withLinksNested(strFromU8(bytes))).root
    if (!root) throw new Error(`It lacks ${path}`)
    return root
  }

  /** What a part refers to. `kind` is the last word of a link's type. */
  linksOf(part: string): {id: string; kind: string; target: string}[] {
    const bytes = this.#read(join(dirname(part), '_rels', `${basename(part)}.rels`))
    return childrenOf(bytes && parseXml(strFromU8(bytes)).root).map(({attributes}) => {
      const {Id: id = '', Type = '', Target = '', TargetMode} = attributes
      const path = Target.startsWith('/') ? Target.slice(1) : join(dirname(part), Target)
      return {id, kind: basename(Type), target: TargetMode === 'External' ? Target : path}
    })
  }

  #read(path: string): Uint8Array | undefined {
    return unzipSync(this.#bytes, {
      filter: ({name, originalSize}) => {
        if (name !== path) return false
        this.#unpacked += originalSize
        if (this.#unpacked <= mostBytes) return true
        const reason = 'This file holds more than 64 MB of XML, which is too much to read'
        throw new Problem(rules['review-unreadable'], reason)
      }
    })[path]
  }
}

/** Where a paragraph ends in a link with a tracked field, LibreOffice closes the two in the wrong order. */
function withLinksNested(xml: string): string {
  let innermost = ''
  return xml.replace(
    /<w:(hyperlink|ins|del|moveTo|moveFrom) |<\/w:hyperlink><\/w:(\w+)>/g,
    (tags, opened: string | undefined, closed: string | undefined) => {
      const isSwapped = closed === innermost
      innermost = opened ?? ''
      return isSwapped ? `</w:${closed}></w:hyperlink>` : tags
    }
  )
}

export function childrenOf(parent: XmlElement | null | undefined, name?: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && (!name || child.name === name)
  )
}

/** The first element along a path of names. */
export function find(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((outer, name) => childrenOf(outer, name)[0], parent)
}

export function descendantsOf(parent: XmlElement): XmlElement[] {
  return childrenOf(parent).flatMap((child) => [child, ...descendantsOf(child)])
}

export function valueAt(parent: XmlElement | undefined, ...path: string[]): string | undefined {
  return find(parent, ...path)?.attributes['w:val']
}
