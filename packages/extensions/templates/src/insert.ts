import type {Place, Run, Source, Visitors} from '@snekdown/core'
import {eachNode} from '@snekdown/model'
import {hoist} from '@snekdown/placeholders/toolkit'
import type {Break, Nodes, Paragraph, RootContent} from 'mdast'

const definitions = new Set(['definition', 'footnoteDefinition', 'snekEntry', 'mdxjsEsm'])

/** Inserts blocks in the place of a placeholder. */
export class Inserter {
  /** Definitions, which may not stand in a sentence. They belong at the end of the document. */
  readonly displaced: RootContent[] = []
  readonly #run: Run
  /** Blocks that are in a paragraph until it is cut around them. */
  readonly #blocks = new WeakSet<Nodes>()
  /** A temporary marker at which a paragraph is split. */
  readonly #cut: Break = {type: 'break'}
  readonly #crowded = new WeakSet<Nodes>()

  constructor(run: Run) {
    this.#run = run
  }

  readonly visitors: Visitors = {
    paragraph: (node) => {
      if (!this.#crowded.has(node)) return undefined
      const parts = hoist(node, (child) => child === this.#cut || this.#blocks.has(child))
      return parts.filter((part) => part !== this.#cut)
    },
    listItem(node) {
      node.spread ||= node.children.filter(({type}) => type === 'paragraph').length > 1
    }
  }

  /** The nodes that a reader sees, each marked with its source. */
  visible(nodes: readonly RootContent[], source: Source): RootContent[] {
    const {origins} = this.#run
    for (const node of nodes) {
      if (!origins.has(node)) origins.set(node, source)
      if (definitions.has(node.type)) this.displaced.push(node)
    }
    return nodes.filter(({type}) => !definitions.has(type))
  }

  /**
   * One paragraph runs into the sentence, and more cut it. Nothing where that is impossible.
   * With `runOn`, the paragraphs at both ends join the sentence even so.
   */
  inSentence(blocks: RootContent[], place: Place, runOn = false): RootContent[] | undefined {
    const {parent, source} = place
    const isText = (node: RootContent, index: number): node is Paragraph =>
      node.type === 'paragraph' &&
      !node.data &&
      !node.centered &&
      (blocks.length === 1 || (runOn && (index === 0 || index === blocks.length - 1)))

    if (blocks.length > 1 || !blocks.every(isText)) {
      if (parent.type !== 'paragraph' || parent.data?.hName) return undefined
      this.#crowded.add(parent)
    }
    // Splitting also removes a paragraph that is left empty.
    if (blocks.length === 0 && !parent.data) this.#crowded.add(parent)
    return blocks.flatMap((block, index) => {
      if (!isText(block, index)) {
        this.#blocks.add(block)
        return [block]
      }
      const text = this.visible(block.children, this.#run.origins.get(block) ?? source)
      return index > 0 ? [this.#cut, ...text] : text
    })
  }
}

/** Makes a function that gives the footnotes of a template's copy names of their own. */
export function footnoteScoping(run: Run): (copy: Nodes) => void {
  const taken = new Set<string>()
  let renamed = 0
  eachNode(run.tree, (node) => {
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
