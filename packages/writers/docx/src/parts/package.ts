// The files of a .docx, with their content types and the relationships between them.
import {crc32, deflateRawSync} from 'node:zlib'
import type {PreparedImage} from '@snekdown/prepare'
import {Zip, type ZipInputFile} from 'fflate'
import type {Element} from 'xast'
import {element, schemas, serialize} from '../xml.ts'

const office = `${schemas}/officeDocument/2006/relationships`
const wordType = (kind: string): string =>
  `application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml`

/** What one part refers to. */
export class Relationships {
  readonly elements: Element[] = []
  readonly #ids = new Map<string, string>()

  /** Gives the id. `type` is a URL, or the last word of one of Office's own. */
  add(type: string, target: string, isExternal = false): string {
    const key = `${type} ${target}`
    const known = this.#ids.get(key)
    if (known) return known
    const id = `rId${this.#ids.size + 1}`
    this.#ids.set(key, id)
    this.elements.push(
      element('Relationship', {
        Id: id,
        Type: type.includes('/') ? type : `${office}/${type}`,
        Target: target,
        TargetMode: isExternal && 'External'
      })
    )
    return id
  }
}

export function relationshipsPath(part: string): string {
  return part.replace(/[^/]*$/, (name) => `_rels/${name}.rels`)
}

export class Package {
  readonly root = new Relationships()
  /** Those of the document's text. */
  readonly main = new Relationships()
  readonly #files = new Map<string, Uint8Array>()
  readonly #types: Element[] = []
  readonly #images = new Map<Uint8Array, string>()
  #drawings = 0

  /** Without a type, it has that of its extension. */
  addFile(path: string, content: string | Uint8Array, type?: string): void {
    if (this.has(path)) return
    this.#files.set(path, typeof content === 'string' ? Buffer.from(content) : content)
    if (type) this.#types.push(element('Override', {PartName: `/${path}`, ContentType: type}))
  }

  has(path: string): boolean {
    return this.#files.has(path)
  }

  /** Gives its XML. */
  addDocument(root: Element): string {
    const xml = serialize(root)
    this.addFile('word/document.xml', xml, wordType('document.main'))
    this.root.add('officeDocument', 'word/document.xml')
    return xml
  }

  /** Add one of Word's parts, such as `styles`. Gives its XML. */
  addPart(kind: string, root: Element, relationships?: {elements: Element[]}, name = kind): string {
    const path = `word/${name}.xml`
    const xml = serialize(root)
    this.addFile(path, xml, wordType(kind))
    this.main.add(kind, `${name}.xml`)
    if (relationships?.elements.length) this.#addRelationships(path, relationships.elements)
    return xml
  }

  /** Gives its path from the document, and a number for this use of it. */
  addImage({bytes, format, mediaType}: PreparedImage): {target: string; serial: number} {
    const target = this.#images.get(bytes) ?? `media/picture-${this.#images.size + 1}.${format}`
    this.#images.set(bytes, target)
    this.addFile(`word/${target}`, bytes, mediaType)
    return {target, serial: ++this.#drawings}
  }

  zip(): Uint8Array {
    this.#addRelationships('', this.root.elements)
    this.#addRelationships('word/document.xml', this.main.elements)
    const defaults = Object.entries({
      rels: 'application/vnd.openxmlformats-package.relationships+xml',
      xml: 'application/xml'
    }).map(([Extension, ContentType]) => element('Default', {Extension, ContentType}))
    const xmlns = `${schemas}/package/2006/content-types`
    const types = serialize(element('Types', {xmlns}, [...defaults, ...this.#types]))
    return zipped([['[Content_Types].xml', Buffer.from(types)], ...this.#files])
  }

  #addRelationships(part: string, members: Element[]): void {
    const root = element('Relationships', {xmlns: `${schemas}/package/2006/relationships`}, members)
    this.addFile(relationshipsPath(part), serialize(root))
  }
}

/** Node's own compression and checksums take a fraction of the time of fflate's. */
function zipped(files: readonly [string, Uint8Array][]): Uint8Array {
  const chunks: Uint8Array[] = []
  const zip = new Zip((_, chunk) => void chunks.push(chunk))
  const mtime = new Date(1980, 0, 2)
  for (const [filename, bytes] of files) {
    const file: ZipInputFile = {
      filename,
      mtime,
      size: bytes.length,
      crc: crc32(bytes),
      compression: 8
    }
    zip.add(file)
    // Images are compressed already, and XML gains little from a slower level.
    file.ondata?.(null, deflateRawSync(bytes, {level: filename.includes('/media/') ? 0 : 3}), true)
  }
  zip.end()
  return Buffer.concat(chunks)
}
