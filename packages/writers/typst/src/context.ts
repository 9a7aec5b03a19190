import {type Site, siteOf} from '@snekdown/core'
import type {NodeHandlers, NodeType} from '@snekdown/model'
import {idOf} from '@snekdown/model'
import type {PreparedDocument, PreparedImage, Sheet} from '@snekdown/prepare'
import type {Definition, FootnoteDefinition, Nodes, RootContent} from 'mdast'
import type {Draft} from './draft.ts'
import type {NotePlan} from './notes.ts'
import {label} from './syntax.ts'
import type {TablePlan} from './table-plan.ts'

/** Where in the document a node is being written. */
export interface Scope {
  /** Inside a list, a table or another container, where no page can start. */
  nested?: boolean
  /** A second showing, as in a running head. It has no anchors, links or footnotes. */
  copy?: boolean
  /** In a heading, whose text is also a bookmark's. */
  heading?: boolean
  /** In the text of a link. */
  linked?: boolean
  /** Inside a call at the top level, where a page can start but a file of the source cannot. */
  enclosed?: boolean
  /** On turned pages. */
  landscape?: boolean
  /** Where the room or the language is not the document's. */
  sheet?: Sheet
  direction?: 'ltr' | 'rtl'
}

/** What is noted while a document is written. */
export interface Progress {
  /** The ids that have a label. */
  labelled: Set<string>
  /** The number of each footnote that has been written, by identifier. */
  notes: Map<string, number>
  /** The depths of the headings around the current place. */
  depths: number[]
  /** How many lists, quotes and other indented blocks are around the current place. */
  indents: number
  /** The functions of the spans around the current place, such as `emph`. */
  spans: string[]
  /** The room that has been filled since the last chapter began, in characters of text. */
  sinceChapter: number
  /** Whether pages have roman numbers at the current place. */
  isFront: boolean
  /** For labels of our own. */
  serial: number
  hasMath: boolean
  hasRaw: boolean
}

export interface Context extends Scope {
  document: PreparedDocument
  sheet: Sheet
  direction: 'ltr' | 'rtl'
  draft: Draft
  /** Gives the source that stands for an image's file. */
  placeImage(image: PreparedImage): string
  notePlan: NotePlan
  tablePlan: TablePlan
  progress: Progress
  /** Both by identifier in upper case. */
  definitions: ReadonlyMap<string, Definition>
  footnotes: ReadonlyMap<string, FootnoteDefinition>
  /** Where the main matter of a book starts. */
  mainStart: Nodes | undefined
  write(nodes: readonly RootContent[], scope?: Scope): string
  /** This context with more scope. Unlike `write`, it does not imply `nested`. */
  within(scope: Scope): Context
}

/** By node type: a function that gives the node as Typst markup. */
export type Handlers<Needed extends NodeType = never> = NodeHandlers<Context, string, Needed>

export function siteFor(node: Nodes, {document}: Context): Site {
  return siteOf(node) ?? {source: document.entry}
}

/** The label for an id, the first time that it is asked for. */
export function claimLabel(id: string | undefined, {progress, copy}: Context): string | undefined {
  if (!id || copy || progress.labelled.has(id)) return undefined
  progress.labelled.add(id)
  return label(id)
}

/** What links to a node lead to. It is empty if the node has no id, or has its label already. */
export function anchorFor(node: Nodes, context: Context): string {
  const target = claimLabel(idOf(node), context)
  return target ? `#anchor(${target})` : ''
}

/** `present` if the id has a label in the end, since Typst fails on a link that leads nowhere. */
export function ifLabelled(id: string, context: Context, present: string, absent = ''): string {
  return context.draft.later(() => (context.progress.labelled.has(id) ? present : absent))
}
