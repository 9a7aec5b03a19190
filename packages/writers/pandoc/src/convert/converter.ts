import {type Site, siteOf} from '@snekdown/core'
import {
  type Definitions,
  definitionsIn,
  eachNode,
  handlerFor,
  idOf,
  isParent,
  mergeText,
  type NodeHandlers,
  type NodeType
} from '@snekdown/model'
import type {PreparedDocument} from '@snekdown/prepare'
import type {FootnoteDefinition, Nodes, Root, RootContent} from 'mdast'
import type {Block, Inline} from '../ast.ts'
import {attributes, div, paragraph, span, startingWith} from '../nodes.ts'
import {joinDisplays} from './displays.ts'

/** By node type, what a node becomes. */
export type Handlers<Result, Needed extends NodeType = never> = NodeHandlers<
  Converter,
  Result[],
  Needed
>

type Handler<Result> = (node: RootContent, converter: Converter) => Result[]

/** An image as Pandoc is to get it. Sizes have units that Pandoc knows. */
export interface Picture {
  url: string
  width?: string | undefined
  height?: string | undefined
}

/** How the nodes are written for one output format. */
export interface Flavor {
  blocks: Handlers<Block>
  inlines: Handlers<Inline>
  /** By image or drawing. One that is not here cannot be shown. */
  pictures: ReadonlyMap<Nodes, Picture>
  /** Whether a display that was typed inside a paragraph stays in it. */
  joinsDisplays?: boolean
}

/** One pass from a resolved tree to Pandoc's. */
export class Converter {
  readonly document: PreparedDocument
  readonly flavor: Flavor
  readonly definitions: Definitions['definitions']
  readonly footnotes: Definitions['footnotes']
  /** The number of each footnote that has been written. */
  readonly noteNumbers = new Map<FootnoteDefinition, number>()
  noteCount = 0
  readonly targets = new Map<string, Nodes>()
  /** The nodes that are being converted, outermost first. */
  readonly ancestors: Nodes[] = []
  readonly #placed = new Set<string>()

  constructor(document: PreparedDocument, tree: Root, flavor: Flavor) {
    this.document = document
    this.flavor = flavor
    const {definitions, footnotes} = definitionsIn(tree)
    this.definitions = definitions
    this.footnotes = footnotes
    eachNode(tree, (node) => {
      const id = idOf(node)
      if (id) this.targets.set(id, node)
      if (node.type !== 'snekEquation') return
      for (const row of node.rows ?? []) if (row.id) this.targets.set(row.id, node)
    })
  }

  blocks(nodes: readonly RootContent[]): Block[] {
    const converted = nodes.map((node) => {
      const handler = handlerFor(this.flavor.blocks, node)
      if (!handler && this.#isInline(node)) return paragraph(this.inlines([node]))
      const blocks = this.#within(node, handler ?? contentAsBlocks)
      return this.anchored(this.takeId(node), blocks)
    })
    return this.flavor.joinsDisplays ? joinDisplays(nodes, converted) : converted.flat()
  }

  inlines(nodes: readonly RootContent[]): Inline[] {
    return mergeText(nodes).flatMap((node) => {
      const handler = handlerFor(this.flavor.inlines, node)
      const inlines = this.#within(node, handler ?? contentOf)
      const name = this.takeId(node)
      return name ? [this.anchor(name), ...inlines] : inlines
    })
  }

  /** A node's id, the first time that it is asked for. The caller has to write it. */
  takeId(node: Nodes): string {
    const id = idOf(node)
    if (id === undefined || this.#placed.has(id)) return ''
    this.#placed.add(id)
    return id
  }

  anchor(name: string): Inline {
    return span(attributes(name), [])
  }

  anchored(name: string, blocks: Block[]): Block[] {
    if (!name) return blocks
    const hasText = blocks[0]?.t === 'Para' || blocks[0]?.t === 'Plain'
    if (hasText) return startingWith([this.anchor(name)], blocks)
    return [div(attributes(name), blocks)]
  }

  /** Whether the node that is being converted stands in a node of one of these types. */
  isInside(...types: Nodes['type'][]): boolean {
    return this.ancestors.slice(0, -1).some(({type}) => types.includes(type))
  }

  /** Where a node was typed, or else the nearest one around it. */
  siteOf(node: Nodes): Site | undefined {
    return [...this.ancestors, node].map(siteOf).findLast(Boolean)
  }

  /** Whether nodes are the text of a paragraph, rather than blocks. */
  isText(nodes: readonly RootContent[]): boolean {
    return nodes.some((node) => this.#isInline(node))
  }

  #isInline({type}: RootContent): boolean {
    return type in this.flavor.inlines && !(type in this.flavor.blocks)
  }

  #within<Result>(node: RootContent, handler: Handler<Result>): Result[] {
    this.ancestors.push(node)
    const result = handler(node, this)
    this.ancestors.pop()
    return result
  }
}

/** A part of a node, such as a list's item, where its parent does not write it. */
function contentAsBlocks(node: RootContent, converter: Converter): Block[] {
  if (isParent(node) && !converter.isText(node.children)) return converter.blocks(node.children)
  return paragraph(contentOf(node, converter))
}

export function contentOf(node: Nodes, converter: Converter): Inline[] {
  return isParent(node) ? converter.inlines(node.children) : []
}
