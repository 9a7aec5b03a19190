import {didYouMean, foldKey, Problem} from '@snekdown/core'
import {clone, eachNode, endOf, plainText, startOf} from '@snekdown/model'
import type {Heading, Root, RootContent} from 'mdast'
import {rules} from './rules.ts'

/** The same for every way to write one heading. */
export function sectionKey(title: string): string {
  return foldKey(title).trim().replace(/\s+/g, ' ')
}

/** A section, by indices into the children of its file's tree. */
interface Range {
  title: string
  start: number
  end?: number
}

/** A parsed file, from which each section is cut at a cost that depends on its own size. */
export class Sections {
  readonly #tree: Root
  readonly #ranges = new Map<string, Range>()
  readonly #definitions = new Map<string, RootContent>()
  readonly #modules: RootContent[] = []
  /** The link definitions, until the first section has made them visible to other files. */
  #unshared: RootContent[] = []

  constructor(tree: Root) {
    this.#tree = tree
    const open: [Heading, Range][] = []
    for (const [index, node] of tree.children.entries()) {
      if (node.type === 'heading') {
        for (let last = open.at(-1); last && last[0].depth >= node.depth; last = open.at(-1)) {
          last[1].end = index
          open.pop()
        }
        const range: Range = {title: plainText(node), start: index}
        const key = sectionKey(range.title)
        open.push([node, range])
        if (!this.#ranges.has(key)) this.#ranges.set(key, range)
      } else if (node.type === 'definition' || node.type === 'footnoteDefinition') {
        const key = `${node.type} ${node.identifier}`
        if (!this.#definitions.has(key)) this.#definitions.set(key, node)
        if (node.type === 'definition') this.#unshared.push(node)
      } else if (String(node.type) === 'mdxjsEsm') this.#modules.push(node)
    }
  }

  /** A copy of a heading with all below it, and of the definitions that it uses. */
  select(title: string): Root {
    const range = this.#ranges.get(sectionKey(title))
    if (!range) {
      const titles = Array.from(this.#ranges.values(), (other) => other.title)
      const reason = `There is no heading \`${title}\`${didYouMean(title, titles)}`
      throw new Problem(rules['import-selection'], reason)
    }

    const own = this.#tree.children.slice(range.start, range.end)
    const nodes = new Set([...own, ...this.#modules, ...this.#unshared])
    this.#unshared = []
    // Footnotes that are added to the set are searched too.
    for (const block of nodes) {
      eachNode(block, (node) => {
        if (!('identifier' in node)) return
        const type = node.type.startsWith('footnote') ? 'footnoteDefinition' : 'definition'
        const definition = this.#definitions.get(`${type} ${node.identifier}`)
        if (definition) nodes.add(definition)
      })
    }
    const children = [...nodes].sort((left, right) => startOf(left) - startOf(right))
    return {...this.#tree, children: clone(children)}
  }
}

/** How many characters of its file a tree was made from. */
export function typedLength({children}: Root): number {
  return children.reduce((sum, node) => sum + endOf(node) - startOf(node), 0)
}
