import {type Document, eachNode, type Place, type Source, type Visitors} from '@snekdown/core'
import {hoist} from '@snekdown/placeholders/toolkit'
import type {Nodes, RootContent} from 'mdast'

const definitions = new Set(['definition', 'footnoteDefinition', 'snekEntry', 'mdxjsEsm'])

/** Fits blocks in where a placeholder stood. */
export class Inserter {
  /** Definitions, which may not stand in a sentence. They belong at the end of the document. */
  readonly displaced: RootContent[] = []
  readonly #document: Document
  /** Blocks that are in a paragraph until it is cut around them. */
  readonly #blocks = new WeakSet<Nodes>()
  readonly #crowded = new WeakSet<Nodes>()

  constructor(document: Document) {
    this.#document = document
  }

  readonly visitors: Visitors = {
    paragraph: (node) =>
      this.#crowded.has(node) ? hoist(node, (child) => this.#blocks.has(child)) : undefined,
    listItem(node) {
      node.spread ||= node.children.filter(({type}) => type === 'paragraph').length > 1
    }
  }

  /** The nodes that a reader sees, each marked with its source. */
  visible(nodes: readonly RootContent[], source: Source): RootContent[] {
    const {origins} = this.#document
    for (const node of nodes) {
      if (!origins.has(node)) origins.set(node, source)
      if (definitions.has(node.type)) this.displaced.push(node)
    }
    return nodes.filter(({type}) => !definitions.has(type))
  }

  /** One paragraph runs into the sentence, and more cut it. Nothing where that is impossible. */
  inSentence(blocks: RootContent[], {parent, source}: Place): RootContent[] | undefined {
    const [only, second] = blocks
    if (!only) return []
    if (!second && only.type === 'paragraph' && !only.data) {
      return this.visible(only.children, this.#document.origins.get(only) ?? source)
    }
    if (parent.type !== 'paragraph' || parent.data?.hName) return undefined
    for (const block of blocks) this.#blocks.add(block)
    this.#crowded.add(parent)
    return blocks
  }
}

/** Makes a function that gives the footnotes of a template's copy names of their own. */
export function footnoteScoping(document: Document): (copy: Nodes) => void {
  const taken = new Set<string>()
  let renamed = 0
  eachNode(document.tree, (node) => {
    if (node.type === 'footnoteDefinition') taken.add(node.identifier)
  })

  return (copy) => {
    const names = new Map<string, string>()
    eachNode(copy, (node) => {
      if (node.type !== 'footnoteDefinition' && node.type !== 'footnoteReference') return
      let identifier = names.get(node.identifier)
      if (identifier === undefined) {
        identifier = node.identifier
        while (taken.has(identifier)) identifier = `${node.identifier}_t${++renamed}`
        taken.add(identifier)
        names.set(node.identifier, identifier)
      }
      if (identifier !== node.identifier) Object.assign(node, {identifier, label: identifier})
    })
  }
}
