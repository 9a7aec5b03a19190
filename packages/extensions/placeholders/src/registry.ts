import {type Document, defineState, foldKey, type Site} from '@snekdown/core'
import type {Metadata} from '@snekdown/metadata/toolkit'
import type {BlockContent} from 'mdast'

export interface Use {
  metadata: Metadata | undefined
  site: Site
}

/** Gives text, or nothing if the name turns out to have no value. */
export type TextPlaceholder = (use: Use) => string | undefined

/** Gives blocks. It is called in the `insert` phase, when the rest of the document is final. */
export type BlockPlaceholder = (use: Use) => BlockContent[]

/** The placeholders that a document knows. Names are in lower case. */
export interface Registry {
  texts: Map<string, TextPlaceholder>
  blocks: Map<string, BlockPlaceholder>
  /** The block placeholders that the document uses; complete from the `resolve` phase on. */
  placed: Set<string>
}

export const registryOf = defineState(
  (): Registry => ({texts: new Map(), blocks: new Map(), placed: new Set()})
)

export function defineText(document: Document, name: string, text: TextPlaceholder): void {
  registryOf(document).texts.set(foldKey(name), text)
}

export function defineBlock(document: Document, name: string, blocks: BlockPlaceholder): void {
  registryOf(document).blocks.set(foldKey(name), blocks)
}

export function isPlaced(document: Document, name: string): boolean {
  return registryOf(document).placed.has(name)
}
