// The files of a .docx, with their content types and the relationships between them.
import type {PreparedImage} from '@snekdown/prepare'
import {zip} from '@snekdown/prepare/zip'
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
  readonly #files = new Map<string, string | Uint8Array>()
  readonly #types: Element[] = []
  readonly #images = new Map<Uint8Array, string>()
  #drawings = 0

  /** Without a type, it has that of its extension. */
  addFile(path: string, content: string | Uint8Array, type?: string): void {
    if (this.has(path)) return
    this.#files.set(path, content)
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

  zip(): Promise<Uint8Array> {
    this.#addRelationships('', this.root.elements)
    this.#addRelationships('word/document.xml', this.main.elements)
    const defaults = Object.entries({
      rels: 'application/vnd.openxmlformats-package.relationships+xml',
      xml: 'application/xml'
    }).map(([Extension, ContentType]) => element('Default', {Extension, ContentType}))
    const xmlns = `${schemas}/package/2006/content-types`
    const types = serialize(element('Types', {xmlns}, [...defaults, ...this.#types]))
    return zip([['[Content_Types].xml', types], ...this.#files])
  }

  #addRelationships(part: string, members: Element[]): void {
    const root = element('Relationships', {xmlns: `${schemas}/package/2006/relationships`}, members)
    this.addFile(relationshipsPath(part), serialize(root))
  }
}
