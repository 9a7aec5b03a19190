import type {Section} from '@snekdown/core'
import {contentsIn, decodeUrl, mapHtmlUrls, Slugger, slug} from '@snekdown/core'
import {definitionsIn, eachNode, idOf, linkTo, plainText} from '@snekdown/model'
import type {
  Definition,
  FootnoteDefinition,
  FootnoteReference,
  Heading,
  Html,
  Nodes,
  Root
} from 'mdast'
import {html, openingTag} from './html.ts'

/** Makes links work on GitHub, which gives headings ids of its own and keeps only anchors. */
export class Links {
  readonly #definitions: ReadonlyMap<string, Definition>
  readonly #anchors = new Map<Html, string>()
  /** The heading ids that authors chose, which other pages may link to. */
  readonly #chosen: Set<string>
  readonly #labels = new Map<string, string>()
  readonly #labelSlugger = new Slugger()

  constructor(tree: Root, sections: readonly Section[]) {
    this.#definitions = definitionsIn(tree).definitions
    const chosen = sections.filter(({id, text}) => !id.startsWith(slug(text.trim()) || 'section'))
    this.#chosen = new Set(chosen.map(({id}) => id))
  }

  definition(identifier: string): Definition | undefined {
    return this.#definitions.get(identifier.toUpperCase())
  }

  /** What stands in for the id of a node. */
  anchorFor(node: Nodes): Html[] {
    const id = idOf(node)
    return id === undefined ? [] : [this.#anchor(id)]
  }

  /** The footnotes of two files may have one label, and some identifiers cannot be typed. */
  labelled<Note extends FootnoteDefinition | FootnoteReference>(note: Note): Note {
    const key = note.identifier.toUpperCase()
    let label = this.#labels.get(key)
    label ??= this.#labelSlugger.slug(slug(note.label ?? note.identifier) || 'note')
    this.#labels.set(key, label)
    return {...note, identifier: label, label}
  }

  /** Once the tree is complete: name the anchors, and point every URL at its target. */
  settle(tree: Root, rebase: (url: string) => string): void {
    const slugger = new Slugger()
    const renamed = new Map<string, string>()

    eachNode(tree, (node) => {
      if (node.type === 'heading') this.#nameHeading(node, slugger.slug(plainText(node)), renamed)
      if (node.type !== 'html' || !/<h\d/i.test(node.value)) return
      for (const {start, end} of contentsIn(node.value, (name) => /^h[1-6]$/.test(name))) {
        slugger.slug(node.value.slice(start, end))
      }
    })

    for (const [anchor, id] of this.#anchors) {
      const name = slugger.has(id) ? slugger.unique(id) : id
      anchor.value = `${openingTag('a', {id: name})}</a>`
      if (!renamed.has(id)) renamed.set(id, name)
    }

    const retarget = (url: string): string => {
      if (!url.startsWith('#')) return rebase(url)
      const name = renamed.get(decodeUrl(url.slice(1)))
      return name === undefined ? url : linkTo(name, []).url
    }
    eachNode(tree, (node) => {
      if (node.type === 'link' || node.type === 'image') node.url = retarget(node.url)
      if (node.type === 'html') node.value = mapHtmlUrls(node.value, ({url}) => retarget(url))
    })
  }

  #nameHeading(heading: Heading, name: string, renamed: Map<string, string>): void {
    const id = idOf(heading)
    if (id === undefined || id === name || (heading.children.length === 0 && !this.#chosen.has(id)))
      return
    if (name !== '') renamed.set(id, name)
    if (name === '' || this.#chosen.has(id)) heading.children.unshift(this.#anchor(id))
  }

  #anchor(id: string): Html {
    const anchor = html('')
    this.#anchors.set(anchor, id)
    return anchor
  }
}
