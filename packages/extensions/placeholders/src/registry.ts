import {defineSharedState, foldKey, type Run, type Site} from '@snekdown/core'
import type {Metadata} from '@snekdown/metadata/toolkit'
import type {BlockContent, PhrasingContent, RootContent} from 'mdast'

export interface Use {
  /** As typed, for a text placeholder. */
  name?: string | undefined
  metadata: Metadata | undefined
  site: Site
}

/** Gives text, or nothing if the name turns out to have no value. */
export type TextPlaceholder = (use: Use) => string | undefined

/** Gives nodes that stand in a line. It is called in the `prepare` phase. */
export type InlinePlaceholder = (use: Use) => PhrasingContent[]

/** Gives blocks. It is called in the `insert` phase, when the rest of the document is final. */
export type BlockPlaceholder = (use: Use) => BlockContent[]

/**
 * Gives the node for `[[begin:NAME]]`, `[[end:NAME]]` and the blocks between them. A template may
 * still copy that node, so read its metadata and claim its id later, in the `prepare` phase.
 */
export type Container = (content: {
  metadata: Metadata | undefined
  children: BlockContent[]
}) => RootContent

/** The placeholders that a document knows. Names are in lower case. */
export interface Registry {
  texts: Map<string, TextPlaceholder>
  inlines: Map<string, InlinePlaceholder>
  blocks: Map<string, BlockPlaceholder>
  containers: Map<string, Container>
  /** The block placeholders that the document uses; complete from the `resolve` phase on. */
  placed: Set<string>
}

export const registryOf = defineSharedState(
  'placeholders',
  (): Registry => ({
    texts: new Map(),
    inlines: new Map(),
    blocks: new Map(),
    containers: new Map(),
    placed: new Set()
  })
)

export function defineText(run: Run, name: string, text: TextPlaceholder): void {
  registryOf(run).texts.set(foldKey(name), text)
}

export function defineInline(run: Run, name: string, nodes: InlinePlaceholder): void {
  registryOf(run).inlines.set(foldKey(name), nodes)
}

export function defineBlock(run: Run, name: string, blocks: BlockPlaceholder): void {
  registryOf(run).blocks.set(foldKey(name), blocks)
}

/** A user's template of the same name wins over it. */
export function defineContainer(run: Run, name: string, container: Container): void {
  registryOf(run).containers.set(foldKey(name), container)
}

export function isDefined(run: Run, name: string): boolean {
  const {texts, inlines, blocks} = registryOf(run)
  return [texts, inlines, blocks].some((known) => known.has(name))
}

export function isPlaced(run: Run, name: string): boolean {
  return registryOf(run).placed.has(name)
}
