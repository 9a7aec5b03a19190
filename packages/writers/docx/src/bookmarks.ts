import {eachNode, idOf, type Numberable} from '@snekdown/model'
import type {Nodes, Root} from 'mdast'
import {w, type Xml} from './xml.ts'

/** A number that a REF field can show. */
export interface LiveNumber {
  number: string
  /** The field's instruction. */
  code: string
}

/** A name has at most 40 characters. */
const longestName = 34

/** The bookmarks for ids, and those around numbers. */
export class Bookmarks {
  readonly #names = new Map<string, string>()
  readonly #taken = new Set<string>()
  readonly #placed = new Set<string>()
  /** By the numbered node or row. */
  readonly #numberNames = new Map<object, string>()
  /** By id: its own number, or that of the figure around it. */
  readonly #numbers = new Map<string, LiveNumber>()
  #count = 0
  #lastId = 0

  constructor(tree: Root) {
    eachNode(tree, (node) => {
      const id = idOf(node)
      if (id) this.#name(id)
      if (node.type === 'heading' && node.role !== 'part') {
        // `\r` is the paragraph's number, and `\t` leaves out words that a style puts before it.
        const code = id && `REF ${this.#names.get(id)} \\r \\t \\h`
        if (id && code && node.number) this.#numbers.set(id, {number: node.number, code})
      } else if (hasNumber(node) && !isSubfigure(node)) {
        const live = this.#nameNumber(node, node.number)
        eachNode(node, (inner) => {
          const innerId = idOf(inner)
          if (innerId) this.#numbers.set(innerId, live)
        })
      }
      for (const row of (node.type === 'snekEquation' && node.rows) || []) {
        const live = row.number === undefined ? undefined : this.#nameNumber(row, row.number)
        if (row.id) this.#name(row.id)
        if (row.id && live) this.#numbers.set(row.id, live)
      }
    })
  }

  /** Nothing if no node has that id. */
  nameOf(id: string | undefined): string | undefined {
    return id === undefined ? undefined : this.#names.get(id)
  }

  numberOf(id: string): LiveNumber | undefined {
    return this.#numbers.get(id)
  }

  /** The bookmark of an id, the first time that it is asked for. */
  anchor(id: string | undefined, content: Xml[] = []): Xml[] {
    return this.around(this.nameOf(id), content)
  }

  aroundNumber(owner: object, content: Xml[]): Xml[] {
    return this.around(this.#numberNames.get(owner), content)
  }

  around(name: string | undefined, content: Xml[]): Xml[] {
    if (name === undefined || this.#placed.has(name)) return content
    this.#placed.add(name)
    const id = this.nextId()
    return [w('bookmarkStart', {id, name}), ...content, w('bookmarkEnd', {id})]
  }

  /** Bookmarks, comments and tracked changes share one series of ids. */
  nextId(): number {
    return ++this.#lastId
  }

  /** Word lists no name that starts with an underscore. */
  hiddenName(): string {
    return `_Ref${String(++this.#count).padStart(9, '0')}`
  }

  #name(id: string): void {
    if (this.#names.has(id)) return
    const stem = id.replace(/[^\p{L}\d]|[^\0-\uFFFF]/gu, '_').replace(/^(?!\p{L})/u, 'x')
    let name = stem.slice(0, longestName)
    if (this.#taken.has(name.toLowerCase())) name = this.hiddenName()
    this.#taken.add(name.toLowerCase())
    this.#names.set(id, name)
  }

  #nameNumber(owner: object, number: string): LiveNumber {
    const name = this.hiddenName()
    this.#numberNames.set(owner, name)
    // Without `MERGEFORMAT`, an update would copy the bold type of a label.
    return {number, code: `REF ${name} \\h \\* MERGEFORMAT`}
  }
}

function hasNumber(node: Nodes): node is Nodes & Partial<Numberable> & {number: string} {
  return (node as Partial<Numberable>).number !== undefined
}

/** Its number is that of the figure around it, and a letter. */
export function isSubfigure(node: Nodes): boolean {
  return node.type === 'snekFigure' && /^\([a-z]+\)$/.test(node.label ?? '')
}
